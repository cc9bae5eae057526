// One number, with a slider and a text field for its exact value.
import { snap } from "../../src/curve/ticks";
import { html } from "./dom";
import type { Interval } from "./interval";
import { briefly, finiteNumber } from "./numbers";

export class Dial {
  readonly element: HTMLElement;
  private readonly slider: HTMLInputElement;
  private readonly field: HTMLInputElement;
  private readonly complaint: HTMLElement;
  private value: number | undefined;
  /** While set, the slider's reach stays as it is, or its thumb would move away from the pointer. */
  private dragging = false;

  /** `done` is false in the middle of a drag, and `slid` is false for a typed value. */
  constructor(
    key: string,
    role: string,
    symbol: string,
    onEdit: (value: number, done: boolean, slid: boolean) => void,
  ) {
    const id = `number-${key}`;
    this.complaint = html("p", { class: "complaint", id: `${id}-complaint`, role: "alert" });
    // Not type="number": it drops a comma without a word, and a phone's number pad may have no minus.
    this.field = html("input", {
      id,
      type: "text",
      autocomplete: "off",
      autocapitalize: "off",
      spellcheck: "false",
      "aria-describedby": this.complaint.id,
    });
    this.slider = html("input", { type: "range", "aria-label": `${role} ${symbol}`.trim() });
    const label = html("label", { for: id }, `${role} `, html("var", {}, symbol));
    this.element = html("div", { class: "dial" }, label, this.field, this.slider, this.complaint);

    this.slider.addEventListener("input", () => {
      this.dragging = true;
      onEdit(this.slider.valueAsNumber, false, true);
    });
    this.slider.addEventListener("change", () => {
      onEdit(this.slider.valueAsNumber, true, true);
    });
    this.slider.addEventListener("blur", () => (this.dragging = false));
    this.field.addEventListener("change", () => {
      const value = finiteNumber(symbol || key, this.field.value);
      this.complain(typeof value === "string" ? `Type a number, such as 2.5, 1/3 or 10pi: ${value}.` : "");
      if (typeof value === "number") onEdit(value, true, false);
    });
  }

  show(value: number, [lo, hi]: Interval, step: number): void {
    const { slider } = this;
    // An unchanged value leaves alone what is being typed.
    if (value !== this.value) {
      this.value = value;
      this.field.value = briefly(value)[0];
      this.complain("");
    }
    if (!this.dragging || value !== slider.valueAsNumber) {
      slider.min = String(snap(Math.min(lo, value), step, value < lo ? Math.floor : Math.round));
      slider.max = String(snap(Math.max(hi, value), step, value > hi ? Math.ceil : Math.round));
      slider.step = String(step);
      slider.value = String(value);
    }
    const [min, max] = [Number(slider.min), Number(slider.max)];
    slider.style.setProperty("--share", String((slider.valueAsNumber - min) / (max - min)));
  }

  private complain(text: string): void {
    this.complaint.textContent = text;
    this.field.setAttribute("aria-invalid", String(text !== ""));
  }
}
