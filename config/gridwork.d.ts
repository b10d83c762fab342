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

/** What a file adds to the way of a command. */
interface Part {
  /** Runs just before an answer replaces elements. The results run in the order of `stage`. */
  landing?(command: Command, answer: AjaxEvent): Restore;
  /** 1 puts content back, 2 the focus and scroll positions, and 3 goes by those. */
  stage?: 1 | 2 | 3;
  /** Whether a field takes no input while these commands are pending. */
  locks?(field: Field, pending: Command[]): boolean;
}

/** Apart from those of page.js, a file uses another's members only once events arrive. */
interface Gridwork {
  parts: Part[];
  OVERDUE_MS: number;
  SUBMIT: string;
  FOCUSABLE: string;
  /** What the page before this one, in the same tab, has left in `handOn`. */
  handed: HandedOn;
  handOn: HandedOn;
  on<K extends keyof DocumentEventMap>(
    type: K,
    listener: (event: DocumentEventMap[K], target: HTMLElement) => void,
    capture?: boolean,
  ): void;
  all(selector: string, within?: ParentNode | null): HTMLElement[];
  controls(within?: ParentNode): Control[];
  controlNamed(name: string | undefined): Control | undefined;
  rootOf(control: Control | undefined): HTMLElement | null;
  /** The innermost. */
  controlAround(element: Element): Control | undefined;
  nameOf(element: Element): string;
  /** What an element has in common with the one that a redraw puts in its place. */
  keyOf(element: HTMLElement): string;
  withKey(key: string): HTMLElement[];
  /** Gives what finds an element's successor after a redraw. */
  follow(element: HTMLElement): () => HTMLElement | undefined;
  /** Whether a field or button is in a row that has no key. */
  isByPosition(element: HTMLElement): boolean;
  editorOf(field: Element): Control | undefined;

  // requests.js
  /** Answers false if the browser must send it itself. */
  send(control: Control, source: HTMLElement, value: string, does?: string): boolean;
  isPartial(control: Control, source: HTMLElement): boolean;
  /** Puts a command behind those that are pending. */
  wait(command: Command): void;
  /** Sends the next command, if nothing is under way. */
  proceed(): void;
  /** Whether its answer may show other rows, or in another order. */
  movesRows(command: Command): boolean;
  /** Tells the parts that an answer is about to land. */
  landing(command: Command, answer: AjaxEvent): Restore[];
  catchRequest(take: (request: XMLHttpRequest) => void): void;
  /** The commands under way or waiting, oldest first. */
  pending(): Command[];
  /** Notes that the browser is about to load a whole page for a button or link. */
  loading(source: HTMLElement): void;

  // standard.js
  /** The standard component's request that is under way, if any. */
  standard(): Command[];

  // notices.js
  alert(control: Control | undefined, text: string): HTMLElement;
  tell(control: Control | undefined, reason: "gwFailed" | "gwExpired" | "gwOverdue" | "gwDropped"): HTMLElement;

  // editing.js
  /** Whether the user agrees to lose what is in the editors. */
  mayLeave(): boolean;
}

interface HandedOn {
  /** The last click: when, where, on what kind of thing, and that button's box, key and caption. */
  click?: {time: number; x: number; y: number; on: "pager" | "button" | ""; place: string; key?: string; text?: string};
  /** The keys of the pager's buttons that were pressed while the page was loading. */
  turns?: string[];
  /** What the command that loaded the page does. */
  did?: string;
}

interface Window {
  faces?: {ajax?: {request(source: Element, event: null, options: object): void; addOnEvent(listener: (event: AjaxEvent) => void): void}};
}
