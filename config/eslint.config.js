import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  {
    files: ["grid-faces/**/*.js"],
    languageOptions: {
      sourceType: "script",
      ecmaVersion: 2022,
      parserOptions: { ecmaFeatures: { impliedStrict: true } },
      globals: globals.browser,
    },
    rules: {
      "no-eval": "error",
      "no-implied-eval": "error",
      "no-implicit-globals": "error",
      eqeqeq: "error",
      "max-lines": ["error", 299],
    },
  },
  { files: ["grid-faces/**/js/main/*.js"], ignores: ["**/gridwork.js"], languageOptions: { globals: { gw: "readonly" } } },
  { files: ["grid-faces/**/js/features/*.js"], languageOptions: { globals: { gridwork: "readonly" } } },
];
