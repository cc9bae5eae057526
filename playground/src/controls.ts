// The panel of settings for one subject.
import { snap } from "../../src/curve/ticks";
import { Dial } from "./dial";
import { html } from "./dom";
import { type Interval, sliderScale, zoomed } from "./interval";
import { type Setting, settingFor } from "./setting";
import { endsOf, initialState, parametersOf, type State, withNumbers, withSetting } from "./state";
import { domainOf, hasInterval, keyOf, settingsOf, type Subject } from "./subjects";

/** `source` names the control, so that a run of edits from one makes one step of the history. */
export type OnEdit = (state: State, source: string, done: boolean) => void;

export class Controls {
  readonly elements: readonly HTMLElement[];
  private state: State;
  private fitted: Interval;
  private readonly dials: readonly Dial[];
  private readonly ends: readonly Dial[];
  private readonly settings = new Map<string, Setting>();

  constructor(
    readonly subject: Subject,
    private readonly onEdit: OnEdit,
  ) {
    this.state = initialState(subject);
    // A stand-in until the worker sends the interval that fits the zeros.
    this.fitted = [Math.max(domainOf(subject)[0], -1), 1];
    this.dials = subject.parameters.map((parameter) => {
      const key = keyOf(parameter);
      return new Dial(key, parameter.role, parameter.symbol, (value, done) => {
        onEdit(withNumbers(this.state, { [key]: value }), key, done);
      });
    });
    for (const option of settingsOf(subject)) {
      const setting = settingFor(option, (value, done) => {
        onEdit(withSetting(this.state, option, value), option.name, done);
      });
      this.settings.set(option.name, setting);
    }
    this.ends = hasInterval(subject) ? [this.endDial("from", "From"), this.endDial("to", "To")] : [];

    const group = (legend: string, ...rows: HTMLElement[]): HTMLElement =>
      html("fieldset", {}, html("legend", {}, legend), ...rows);
    const rows = [...this.settings.values()].flatMap(({ elements }) => elements);
    const [options, scale] = [rows.slice(0, -1), rows.slice(-1)];
    const ends = this.ends.map((dial) => dial.element);
    this.elements = [
      group("Parameters", ...this.dials.map((dial) => dial.element), ...options),
      ...(ends.length > 0 ? [group("Interval", ...ends, this.intervalButtons())] : []),
      html("div", { class: "picture-settings" }, ...scale),
    ];
  }

  get interval(): Interval {
    return endsOf(this.state, this.fitted);
  }

  show(state: State, fitted = this.fitted): void {
    this.state = state;
    this.fitted = fitted;
    const values = parametersOf(state);
    for (const [i, { slider }] of this.subject.parameters.entries())
      this.dials[i].show(values[i], slider.reach, slider.step);
    const { reach, step } = sliderScale(this.interval, fitted, domainOf(this.subject));
    for (const [i, dial] of this.ends.entries()) dial.show(this.interval[i], reach, step);
    for (const [name, setting] of this.settings) setting.show(state.settings[name]);
  }

  moveTo([from, to]: readonly (number | undefined)[], source: string, done = true): void {
    this.onEdit(withNumbers(this.state, { from, to }), source, done);
  }

  private endDial(key: "from" | "to", role: string): Dial {
    return new Dial(key, role, "", (value, done, slid) => {
      const [from, to] = this.interval;
      const { step } = sliderScale(this.interval, this.fitted, domainOf(this.subject));
      // A slider stops short of the other end. A typed number may pass it, as that end may be typed next.
      if (key === "from") this.moveTo([slid && value >= to ? snap(to - step, step) : value, to], key, done);
      else this.moveTo([from, slid && value <= from ? snap(from + step, step) : value], key, done);
    });
  }

  private intervalButtons(): HTMLElement {
    const button = (label: string, ends: () => readonly number[]): HTMLElement => {
      const element = html("button", { type: "button" }, label);
      element.addEventListener("click", () => {
        const moved = ends();
        if (moved.every(Number.isFinite)) this.moveTo(moved, label);
      });
      return element;
    };
    const zoom = (factor: number) => () => zoomed(this.interval, factor, domainOf(this.subject));
    const reset = this.subject.kind === "family" ? "Fit" : "Reset";
    const buttons = [button("Narrow", zoom(0.5)), button("Widen", zoom(2)), button(reset, () => [])];
    return html("div", { class: "buttons" }, ...buttons);
  }
}
