// The control for one option: a switch, a menu, or a menu with a dial for an option that also takes a number.
import type { Option } from "../../src/catalog/index";
import { Dial } from "./dial";
import { html } from "./dom";
import { type Value, valuesOf } from "./state";

/** The catalogue gives an option no slider. This one suits a Biot number, and widens to hold whatever is typed. */
const NUMBER = { initial: 1, reach: [0, 10], step: 0.1 } as const;

export interface Setting {
  readonly elements: readonly HTMLElement[];
  readonly show: (value?: Value) => void;
}

export function settingFor(option: Option, onEdit: (value: Value, done: boolean) => void): Setting {
  const { name, label, takes, choices = [] } = option;
  const [id, values] = [`choice-${name}`, valuesOf(option)];
  const dial = takes === "choice or number" ? new Dial(name, `${label} number`, "", onEdit) : undefined;
  const entries = [...choices, ...(dial ? [["number", "A number"] as const] : [])];
  const input =
    takes === "flag"
      ? html("input", { id, type: "checkbox", role: "switch" })
      : html("select", { id }, ...entries.map(([value, text]) => html("option", { value }, text)));
  input.addEventListener("change", () => {
    onEdit("checked" in input ? input.checked : (values.at(input.selectedIndex) ?? NUMBER.initial), true);
  });
  const show = (value = values[0]): void => {
    const isListed = values.includes(value);
    if ("checked" in input) input.checked = value === true;
    else input.value = isListed ? String(value) : "number";
    dial?.element.toggleAttribute("hidden", isListed);
    if (!isListed) dial?.show(Number(value), NUMBER.reach, NUMBER.step);
  };
  const row = html("div", { class: "choice" }, html("label", { for: id }, label), input);
  return { elements: dial ? [row, dial.element] : [row], show };
}
