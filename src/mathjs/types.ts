// What TypeScript sees of the functions on an instance.
import type { BigNumber, Complex, Fraction, Matrix } from "mathjs";
import type * as core from "../index";

type Real = number | BigNumber | Fraction | bigint;
/** A string is exact as written, such as "1/3". */
type Parameter = Real | string;
type Ends = readonly Real[] | Matrix;
/** A number, or a BigNumber where the instance or an argument asks for one. */
type Precise = number | BigNumber;
type Vector<Entry> = Entry[] | Matrix;
/** An Array for an Array, and a Matrix for a Matrix. */
type Like<Given, Entry> = Given extends Matrix ? Matrix : Given extends readonly unknown[] ? Entry[] : Vector<Entry>;
type Callback = (x: number) => Real | Complex;

/** The core's options, with mathjs's types allowed for their numbers, lists and functions. */
type Options<Core> = { readonly [Key in keyof Core]: Widened<NonNullable<Core[Key]>> };
type Widened<Value> = [Value] extends [number]
  ? Real
  : [Value] extends [string | boolean]
    ? Value
    : [Value] extends [ArrayLike<number>]
      ? Ends
      : Callback;

type Range = Ends | Options<core.IndexRange>;
type Bracketed<Result, Given> = Omit<Result, "bracket"> & { bracket: Like<Given, number> };
type Step<Given> = Bracketed<Omit<core.ZeroStep, "iterates">, Given> & { iterates: Like<Given, number> };
type RootOptions = Options<Omit<core.RootOptions, "onStep">> & {
  readonly onStep?: (step: Bracketed<core.RootStep, unknown>) => void;
};

interface Member extends core.Family {
  (x: Real): number;
}

interface Rule {
  nodes: Vector<Precise>;
  weights: Vector<Precise>;
}

/** The functions that `math.import(zerowalk)` adds. `math.help(name)` describes each. */
export interface ZerowalkFunctions {
  besselJ(nu: Parameter): Member;
  besselY(nu: Parameter): Member;
  cylinder(nu: Parameter, alpha: Parameter): Member;
  sphericalJ(n: Real): Member;
  sphericalY(n: Real): Member;
  coulombF(ell: Parameter, eta: Parameter): Member;
  coulombG(ell: Parameter, eta: Parameter): Member;
  airyAi(): Member;
  airyBi(): Member;
  kummerM(a: Parameter, b: Parameter): Member;
  hermite(n: Real): Member;
  laguerre(n: Real, alpha?: Parameter): Member;
  legendre(n: Real): Member;
  gegenbauer(n: Real, lambda: Parameter): Member;
  jacobi(n: Real, alpha: Parameter, beta: Parameter): Member;
  associatedLegendre(n: Real, m: Real): Member;
  derivativeOf(f: core.Family): Member;
  odePair(options: {
    readonly coefficients: (x: number) => Ends;
    readonly start: Options<core.OdePairOptions["start"]>;
    readonly domain?: Ends;
    readonly maxStrides?: Real;
  }): Member;

  zerosOf<Given extends Range | undefined = undefined>(f: core.Family, range?: Given): Like<Given, Precise>;
  nthZero(f: core.Family, k: Real): Precise;
  countZeros(f: core.Family, interval?: Ends): number;
  walkZeros<Given extends Range | undefined = undefined>(f: core.Family, range?: Given): Like<Given, Step<Given>>;

  gaussLegendre(n: Real, options?: Options<core.RuleOptions>): Rule;
  gaussKronrod(n: Real, options?: Options<core.RuleOptions>): Rule & { gaussWeights: Vector<Precise> };
  gaussLobatto(n: Real, options?: Options<core.RuleOptions>): Rule;
  gaussRadau(n: Real, options?: Options<core.RadauOptions>): Rule;
  gaussChebyshev(n: Real, options?: Options<core.ChebyshevOptions>): Rule;
  gaussJacobi(
    n: Real,
    alpha: Real,
    beta: Real,
    options?: Options<core.RuleOptions & core.WeightOptions<"plain" | "normalized">>,
  ): Rule;
  gaussLaguerre(n: Real, alpha?: Real, options?: core.WeightOptions): Rule;
  gaussHermite(n: Real, options?: core.WeightOptions): Rule;

  findRoot<Given extends Ends>(f: Callback, bracket: Given, options?: RootOptions): Bracketed<core.Root, Given>;
  findRoots<Given extends Ends>(
    f: Callback,
    interval: Given,
    options?: Options<core.FindRootsOptions>,
  ): Like<Given, number>;
  expandBracket(f: Callback, guess: Real, options?: Options<core.ExpandBracketOptions>): Vector<number>;
  integrate(f: Callback, limits: Ends, options?: Options<core.IntegrateOptions>): core.Integral;
  polynomialRoots<Given extends Ends>(coefficients: Given, options?: { radii?: false }): Like<Given, number | Complex>;
  polynomialRoots<Given extends Ends>(
    coefficients: Given,
    options: { radii: true },
  ): { roots: Like<Given, number | Complex>; radii: Like<Given, number> };
}
