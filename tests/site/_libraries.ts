/** Small libraries that between them put a comment wherever one can stand. */

/** TypeScript, with every kind of declaration. */
export const KITCHEN = {
  "package.json": {
    name: "kitchen",
    type: "module",
    exports: "./src/index.ts",
  },
  "README.md": "# Kitchen\n",
  "src/index.ts": `
/**
 * Tools for a kitchen.
 * @module
 */
export * from "./oven.ts";
export * from "./menu.ts";
/** Conversions between scales. */
export * as units from "./units.ts";
export { /** The older name. @deprecated Say bake. */ bake as cook } from "./oven.ts";
/** @internal */
export * from "./secret.ts";
/** @internal */
export { kelvin as secretKelvin } from "./units.ts";
`,
  "src/secret.ts": "/** Secret star. */\nexport const secretStar = 1;\n",
  "src/units.ts": `
/** From Celsius. */
export const kelvin = (celsius: number, offset = 273): number => celsius + offset;
export * as all from "./index.ts";
`,
  "src/oven.ts": `
import type { Fuel } from "gas-works";
/** How patient to be. */
type Patience = "none" | Waiting;
/** A wait. */
interface Waiting {
  /** For how many minutes. */
  minutes: number;
}
/** Secret type. @internal */
interface Wiring {}

/** Anything that warms. */
export interface Heater<
  /** The unit of heat. */
  Unit = number,
> {
  /** The most heat it can give. */
  peak: Unit;
  /**
   * Begins to warm up.
   * @param gently Whether to go slowly.
   */
  start(gently?: boolean): void;
  /** Cools down. */
  stop(): void;
}

export interface Grill extends Heater {}

/** Makes heaters. */
export interface Maker {
  /** With new. */
  new (peak: number): Heater;
  /** Without new. */
  (peak: number): Heater;
  /** A model by its name. */
  [model: string]: unknown;
}

class Appliance {
  /** How many there are. */
  static count = 0;
  /** Plugs it in. */
  plug(wiring: Wiring, fuel: Fuel): Promise<void> { throw wiring; }
}

/**
 * A kitchen oven. See {@link Oven.start}, {@link Oven#door | its door} and
 * {@link Stats.Summary.median}.
 * @category Appliances
 * @since 1.2
 * @beta
 * @author The cook
 */
export class Oven extends Appliance implements Heater {
  /** {@inheritDoc Heater.peak} */
  peak = 250;
  /** Secret field. @internal */
  secretField = 1;
  // @internal
  secretLine = 1;
  /** Makes one. */
  constructor(/** How many shelves. */ readonly shelves = 2) { super(); }
  /** @inheritdoc */
  start(): void {}
  stop(): void {}
  /** For heirs alone, as {@link stop} is not. */
  protected vent(): void {}
  /** Whether it is shut. */
  get door(): boolean { return true; }
  /** Shuts it. */
  set door(shut: boolean) {}
}

/** @deprecated Give minutes. */
export function bake(time: string): void;
export function bake(time: number, patience?: Patience): void;
/**
 * Bakes for a time.
 * @example
 * ~~~ts
 * bake(5);
 * ~~~
 */
export function bake(time: unknown): void {}

/** Secret function. @internal */
export function secretReset(): void {}
export function secretOverloads(a: 1): void;
export function secretOverloads(a: 2): void;
/** @internal */
export function secretOverloads(a: number): void {}
`,
  "src/menu.ts": `
/** Figures about a list. */
export namespace Stats {
  /** What a list comes to. */
  export interface Summary {
    /** The middle value. */
    median: number;
  }
  /** Harder figures. */
  export namespace Advanced.Spread {
    /** How far the values spread. */
    export const variance = (values: number[]): Summary => ({ median: 0 });
  }
}

/** What to eat. */
export type Dish =
  /** Nothing at all. */
  | "fast"
  /** Secret case. @internal */
  | "secretCase"
  | {
    kind: "soup";
    /** How hot it is. */
    heat: number;
  }
  | {
    kind: "pie";
    /** What is in it. */
    filling: {
      /** Whether it is sweet. */
      sweet: boolean;
    };
  };

/** Serves. @param dish What to serve. @returns The bill. */
export function serve(dish: Dish, options?: {
  /**
   * How many plates.
   * @default 1
   */
  plates?: number;
  /** @internal */
  secretOption?: boolean;
  /** Called for each plate. */
  each?(plate: { /** Counted from nought. */ index: number }): void;
}): { /** In pence. */ total: number } {
  return { total: 0 };
}

/** Serves at once. */
serve.now = (dish: Dish): void => {};

/** Lays one coat. */
function glaze(layers: number): number { return layers; }

/** The brush's moves. */
export const brush = {
  glaze,
  /** Its sizes. */
  sizes: {
    /** The smallest. */
    least: 1,
  },
  /** @internal */
  secretMove: 1,
};

/** Opens a table. */
export function open() {
  return {
    /** Clears the table. */
    clear() {},
    course: Course.Main as Course,
  };
}

export const {
  /** The lowest setting. */
  coldest,
} = { coldest: 1 };

/** A part of a meal. */
export enum Course {
  /** Comes first. */
  Starter,
  Main,
  /** @internal */
  SecretCourse,
}

/** Peels. @deprecated */
export const peel = (course: Course.Main): void => {};
`,
};

/** JavaScript whose types are in its comments. */
export const LEDGER = {
  "package.json": { name: "ledger", type: "module", exports: "./index.js" },
  "README.md": "# Ledger\n",
  "index.js": `
/**
 * One line of an account.
 * @typedef {object} Line
 * @property {number} pence What was paid.
 * @property {string} [memo] What it was for.
 */

/**
 * Chooses lines.
 * @callback Filter
 * @param {Line} line The line to judge.
 * @returns {boolean} Whether to keep it.
 */

/**
 * Adds lines up.
 * @template T
 * @param {Line[]} lines The account.
 * @param {object} [options] How to add.
 * @param {Filter} [options.only] Which lines count.
 * @throws {RangeError} If there are too many.
 */
export function total(lines, options = {}) { return 0; }

/**
 * Shows pence.
 * @overload
 * @param {number} value Some pence.
 * @returns {string}
 */
/**
 * Shows a line.
 * @overload
 * @param {Line} value A whole line.
 * @returns {string}
 */
/** @param {number | Line} value */
export function show(value) { return ""; }

/** An account. */
export class Account {
  constructor() {
    /** What is left. */
    this.balance = 0;
  }
  /** Spends it all. */
  empty() { this.balance = 0; }
}
`,
};

/** CommonJS that exports names. */
export const ABACUS = {
  "package.json": { name: "abacus", main: "lib/abacus" },
  "README.md": "# Abacus\n",
  "lib/abacus.js": `
/** Slides a bead. */
function slide(row) { return row; }
/** A frame of beads. */
function Frame() {}
/** Shakes every bead back. */
Frame.prototype.reset = function () {};
module.exports = {
  slide,
  Frame,
  /** How many rows there are. */
  rows: 10,
};
`,
};

/** CommonJS that is one function. */
export const TICK = {
  "package.json": { name: "tick", main: "./index" },
  "README.md": "# Tick\n",
  "index.js": `
/**
 * Counts one more.
 * @param {number} n The count so far.
 */
module.exports = function (n) { return n + 1; };
/** Counts one less. */
module.exports.back = function (n) { return n - 1; };
`,
};

/** A bundle, with declarations that are kept apart from it. */
export const BELL = {
  "package.json": {
    name: "bell",
    main: "dist/bell.js",
    types: "types/main.d.ts",
  },
  "README.md": "# Bell\n",
  "dist/bell.js": "module.exports=function(){return 1};",
  "types/main.d.ts": `
/** Makes a bell. */
declare function bell(options?: bell.Options): number;
declare namespace bell {
  /** How a bell is made. */
  interface Options {
    /** In hertz. */
    pitch: number;
  }
}
export = bell;
`,
};
