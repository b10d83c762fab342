// The types that the script's files share. They stand here so that no page downloads them.

/** A control's hidden default button. It has the control's name, and holds what the script must know of it. */
type Control = HTMLButtonElement;

type Field = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

/** What faces.js hands to onevent and onerror. */
interface AjaxEvent {
  status: string;
  source?: unknown;
  errorName?: string;
  responseXML?: Document | null;
}

/** Something that the user has asked of a control. */
interface Command {
  /** The control's. Empty for what a standard component outside any control has asked. */
  name: string;
  /** What the form sends for it. For a standard button, its key; for any other standard request, empty. */
  value: string;
  /** The built-in command in lower case; "refresh" or "redisplay" if it only sends the form; else empty. */
  does: string;
  /** The data attributes of what was pressed. */
  options: DOMStringMap;
  /** When it was asked, by performance.now(). */
  at: number;
  /** Whether the page, as it is by now, still has it. */
  offered(): boolean;
  /** It was asked while the same command was pending. */
  again?: boolean;
  /** It was asked before the last answer was on the page, so the user has not read that answer. */
  waited?: boolean;
  /** It is for a row that has no key. */
  byPosition?: boolean;
  /** It is an f:ajax request of a standard component. */
  standard?: boolean;
  /** Presses a button that sends the form by itself. */
  replay?(): void;
}

/** Runs once an answer is on the page. */
type Restore = (control: Control | undefined) => void;

/** Runs just before an answer replaces elements. */
type Landing = (command: Command, answer: AjaxEvent) => Restore;

/** The answer of a part that has nothing to say. */
type Nothing = undefined | null | false | "";

/** What a built-in command is like. It is all that the main script and other features know of it. */
interface Meaning {
  /** Its answer shows other rows, or other columns. */
  changes?: "rows" | "columns";
  /** Each press counts, however fast they follow each other. */
  steps?: boolean;
  /** It sends the form as that is by then, so one stands for any number. */
  sendsForm?: boolean;
  /** In one control, all its buttons ask the same. */
  single?: boolean;
  /** Runs when it is asked of the named control, and gives its `Command.offered`. */
  offered?(name: string): () => boolean;
  /** Whether the answer has turned it down. What waits behind it is then dropped. */
  refused?(control: Control): boolean;
}

/** Selectors by which a feature says what its elements are. */
interface Selectors {
  /** Boxes whose change is a command, so that a double click counts once. */
  boxes?: string;
  /** Fields that are the control's and not the author's. */
  fields?: string;
  /** Fields in which Enter and Escape are this feature's alone. */
  takesKeys?: string;
  /** Boxes that keep their scroll position through an answer. */
  scrollers?: string;
  /** What messages must not cover. */
  inUse?: string;
}

/** What a feature, or a file of the main script, adds. */
interface Part extends Selectors {
  /** By the value of data-gw-does. */
  commands?: Record<string, Meaning>;

  /** The first stage of a landing puts content back. */
  restore?: Landing;
  /** The second puts back the focus and the scroll positions. */
  place?: Landing;
  /** The third goes by those. */
  finish?: Landing;

  /** Whether a field takes no input while these commands are pending. */
  locks?(field: Field, pending: Command[]): boolean;
  /** Whether a field takes no input now, for whatever reason. */
  refuses?(field: Field): boolean;
  /** The command that Enter in a field asks of a control, if it does more than redisplay. */
  enter?(field: Element, control: Control): string | Nothing;
  /** Runs before a submit button's value is sent. */
  pressing?(button: HTMLButtonElement, click: MouseEvent): void;
  /** The browser is about to load a whole page for a command. */
  loading?(command: Command): void;
  /** The user has gone back or forward within this page's history. */
  traversed?(): void;
  /** Whether the page may be left. It may ask the user. */
  mayLeave?(): boolean;
  /** `Gridwork.keyOf` for an element of its own. */
  keyOf?(element: HTMLElement): string | Nothing;
  /** The text that starts with the row's token, for an element of its own that is not a button. */
  tokenOf?(element: HTMLElement): string | Nothing;
  /** What takes the focus within an element when its place there is gone. */
  focusIn?(element: Element): HTMLElement | Nothing;
  /** Finds, before and after the answer, the element that is to stay where it is in place of the rows. */
  holdStill?(command: Command, root: () => HTMLElement | null): (() => HTMLElement | undefined) | Nothing;
}

/** The main script, as features' scripts see it. Only `command` and `refresh` are for applications. */
declare const gridwork: Gridwork;

/** Apart from those of gridwork.js, a file of the main script uses another's members only once events arrive. */
interface Gridwork {
  /** Runs `setUp`, once for each name. The name is that of the file. */
  register(name: string, setUp: (gw: Gridwork) => Part): void;
  /** Whether it has registered. */
  has(name: string): boolean;
  /** The features' by name, then the main script's. */
  parts: Part[];
  /** The first answer that a part gives. */
  ask<T>(question: (part: Part) => T | Nothing): T | undefined;
  /** Matches what any part names so. */
  selector(kind: keyof Selectors): string;
  meaningOf(does: string | undefined): Meaning;
  /** Listens on the document, or with `capture` on the window: first the main script, then the features by name. */
  on<K extends keyof DocumentEventMap>(
    type: K,
    listener: (event: DocumentEventMap[K], target: HTMLElement) => void,
    capture?: boolean,
  ): void;
  /** Keeps an event from the browser and from all later listeners. */
  swallow(event: Event): void;

  // api.js
  /** Presses the one button for a command within a control, or within a part of it such as a row. Answers whether there is one. */
  command(scope: Element | string, command: string, argument?: string | number): boolean;
  /** Redraws the control around an element. Answers whether there is one. */
  refresh(scope: Element | string): boolean;

  // page.js
  SUBMIT: string;
  FOCUSABLE: string;
  /** What the user types into, ticks or chooses from. */
  FIELD: string;
  /** Those in which Enter makes no new line. */
  LINE: string;
  BOX: string;
  /** The address when the main script started. */
  openedAt: string;
  /** What the page before this one, in the same tab, has left in `handOn`. */
  handed: HandedOn;
  handOn: HandedOn;
  /** The fields that the user has changed, and their successors. The script "typing" keeps this and `typedAt`. */
  touched: WeakSet<Element>;
  typedAt: number;
  all(selector: string, within?: ParentNode | null): HTMLElement[];
  controls(within?: ParentNode | null): Control[];
  controlNamed(name: string | undefined): Control | undefined;
  rootOf(control: Control | undefined): HTMLElement | null;
  /** The innermost. */
  controlAround(element: Element): Control | undefined;
  /** Whether it is in a control, or a button of one that has no element. */
  isOurs(element: Element): boolean;
  nameOf(element: Element): string;
  /** What an element has in common with the one that a redraw puts in its place. */
  keyOf(element: HTMLElement): string;
  withKey(key: string): HTMLElement[];
  /** Gives what finds an element's successor after a redraw. */
  follow(element: HTMLElement): () => HTMLElement | undefined;
  /** Whether a field or button is in a row that has no key. */
  isByPosition(element: HTMLElement): boolean;

  // scripts.js
  /** Whether a script that a control on the page names is on its way. */
  isEarly(): boolean;
  /** Asks for those that a partial response names. Gives nothing if none is on its way. A feature may wrap it to hold an answer back. */
  loadScriptsOf(answer: Document | null): Promise<unknown> | undefined;

  // replay.js
  /** Runs it now, or while it is early, in its turn when the scripts are there. */
  whenReady(run: () => void): void;
  replay(): void;
  /** Gives what puts a field's present value back, into it or into its successor. */
  snapshot(field: HTMLElement): (into?: HTMLElement) => void;
  /** When the user did what is being heard, by performance.now(). */
  now(): number;
  /** What had the focus then. */
  focused(): Element | null;

  // opening.js
  openFields(control: Control): Field[];
  focusOpenField(control: Control, opened: boolean): void;

  // requests.js
  /** Answers false if the browser must send it itself. */
  send(control: Control, source: HTMLElement, value: string, does?: string): boolean;
  isPartial(control: Control, source: HTMLElement): boolean;
  /** Puts a command behind those that are pending. */
  wait(command: Command): void;
  /** Whether its answer may show other rows, or in another order. */
  movesRows(command: Command): boolean;
  /** Tells the parts that an answer is about to land. */
  landing(command: Command, answer: AjaxEvent): Restore[];
  /** The commands under way or waiting, oldest first. */
  pending(): Command[];
  /** Notes that the browser is about to load a whole page for a button or link. */
  loading(source: HTMLElement, name: string): void;
  /** The command that it is loading one for, if any. */
  loads(): Command[];

  // standard.js
  /** The standard component's request that is under way, if any. */
  standard(): Command[];

  // notices.js
  tell(control: Control | undefined, reason: "gwFailed" | "gwExpired" | "gwOverdue" | "gwDropped"): HTMLElement;
}

/** What the main script's files share as variables, which features do not see and the minifier shortens. */
interface Shared {
  OVERDUE_MS: number;
  /** Sends the next command, if nothing is under way. */
  proceed(): void;
  /** Answers false if a listener has cancelled the event. */
  emit(type: "before" | "after", command: Command, failed?: boolean): boolean;
  /** Decides who hears an event now, and who later. The main script's name is empty. */
  route(event: Event, target: HTMLElement, deliver: (hears: (feature: string) => boolean) => void): void;
  /** Takes hold of the request that faces.js is about to send. */
  catchRequest(ended: (request: XMLHttpRequest) => void): void;
  /** On a page with a nonce, takes the code out of a partial response, and gives what runs it. */
  takeEvals(answer: Document | null): Restore[];
  /** Asks for those that wait for the user to change a field during a command. */
  loadForInput(): void;
  /** Swallows a click or key while it is early, and sends it again in its turn. */
  postpone(event: MouseEvent | KeyboardEvent, target: HTMLElement, unless?: () => boolean): void;
  /** False if one has failed to load. The browser then sends the control's commands itself. */
  hasScripts(control: Control): boolean;
  isReplaying(): boolean;
}

interface HandedOn {
  /** The last click: when, where, whether on a button, and that button's box, key and caption. */
  click?: {time: number; x: number; y: number; onButton: boolean; place: string; key?: string; text?: string};
  /** The keys of the pager's buttons that were pressed while the page was loading. */
  turns?: string[];
  /** What the command that loaded the page does. */
  did?: string;
}

interface Window {
  PrimeFaces?: {ajax?: {Request?: {send(options: object): unknown}}};
  faces?: {ajax?: {request(source: Element, event: null, options: object): void; addOnEvent(listener: (event: AjaxEvent) => void): void}};
}
