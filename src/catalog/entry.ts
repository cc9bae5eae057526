// What the catalogue says about a family or a rule.

/** For zeros and rules, a parameter lies between `min` and `max`. The core checks that for itself. */
export interface Parameter {
  readonly name: string;
  readonly symbol: string;
  readonly role: string;
  readonly min: number;
  readonly max: number;
  /** Whether `min` itself is refused. */
  readonly open?: boolean;
  /** Where values go below `min`, the least that they take. A family's description names any poles on the way. */
  readonly minForValues?: number;
  readonly whole?: boolean;
  readonly default?: number;
  /** For the playground. Saved links rely on `initial`, and on `key`, which is the name unless given. */
  readonly slider: { readonly initial: number; readonly reach: Ends; readonly step: number; readonly key?: string };
}

/** A key of the options object that follows the parameters. A flag is true or false, and false by default. */
export interface Option {
  readonly name: string;
  readonly label: string;
  readonly takes: "interval" | "flag" | "choice" | "choice or number";
  /** The first is the default. */
  readonly choices?: readonly (readonly [value: string | number, label: string])[];
}

/** Another library's function. One with "zero" in its name lists zeros, and takes their count or index in place of x. */
export interface Alias {
  readonly name: string;
  /** Values of the parameters or options that it does not take. */
  readonly fixed?: Readonly<Record<string, number | boolean>>;
  /** Its parameters, where their order is not ours. */
  readonly order?: readonly string[];
  readonly derivative?: boolean;
}

export interface Entry {
  readonly title: string;
  readonly description: string;
  readonly parameters: readonly Parameter[];
  readonly options?: readonly Option[];
  /** Values of the parameters. */
  readonly example: readonly number[];
  /** Only names whose meaning is certain. SciPy's include NumPy's. */
  readonly scipy?: readonly (string | Alias)[];
  readonly mpmath?: readonly (string | Alias)[];
  readonly matlab?: readonly (string | Alias)[];
}

export interface FamilyEntry extends Entry {
  /**
   * Where the zeros lie: without end to the right or left of 0; finitely many in x > 0, around 0 or in [−1, 1]; at most
   * one, in x > 0; or nowhere.
   */
  readonly spread: "endless" | "leftward" | "positive" | "symmetric" | "unit" | "single" | "none";
  /** Whether the zeros of its derivative cannot be asked for. */
  readonly derivativeHasValuesOnly?: boolean;
  /** The x over which it is drawn, if not the whole line. */
  readonly domain?: Ends;
}

type Ends = readonly [number, number];
