import js from "@eslint/js";
import globals from "globals";

const shared = Object.fromEntries(
  ["catchRequest", "takeEvals", "loadForInput", "postpone", "hasScripts", "isReplaying", "OVERDUE_MS", "proceed", "emit", "route"].map((name) => [name, "writable"]),
);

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
  { files: ["grid-faces/**/js/main/*.js"], ignores: ["**/gridwork.js"], languageOptions: { globals: { gw: "readonly", ...shared } } },
  { files: ["grid-faces/**/js/features/*.js"], languageOptions: { globals: { gridwork: "readonly" } } },
];
