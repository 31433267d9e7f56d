import { call } from "../lib/api.js";
import { h, patch } from "../lib/dom.js";
import { duration, percent } from "../lib/format.js";
import { messageOf } from "../lib/http.js";
import { button, field, name, note, title, toast } from "../lib/parts.js";
import { outcomeView } from "./outcome.js";
import { currentTrial, endTrial, startTrial, trialChanges } from "./trial.js";

const STAYS_MINUTES = [15, 30, 60, 90, 120, 180, 240, 480, 1440];
/** Arrow keys change a control several times in a row, and each change would be a request. */
const SETTLE_MILLIS = 350;

const stay = h(
  "select",
  {},
  STAYS_MINUTES.map((value) => h("option", { value, selected: value === 60 }, duration(value))),
);
const priceWeight = h("input", {
  type: "range",
  min: 0,
  max: 100,
  step: 5,
  value: 50,
  "aria-label": "Weight on price, against distance",
});

/** @param {import("../routes.js").Context} context */
export function driverPanel(context) {
  const { signal, map } = context;
  const outcome = outcomeView(context);
  const weights = h("span", "ends");
  const news = h("div");
  const controls = h("div", "actions");
  const alpha = () => (100 - priceWeight.valueAsNumber) / 100;
  let settling = 0;

  /** @param {import("../lib/types.js").Point | undefined} location */
  function ask(location) {
    clearTimeout(settling);
    if (!location) return;
    startTrial({ location, stayMinutes: Number(stay.value), alpha: alpha() }).catch((failure) =>
      toast(messageOf(failure), "failed"),
    );
  }

  function render() {
    const trial = currentTrial();
    patch(weights, h("span", {}, `Nearest ${percent(alpha())}`), h("span", {}, `Cheapest ${percent(1 - alpha())}`));
    patch(
      news,
      !trial && h("p", "prompt", "Click the map where the car is."),
      trial?.movedFrom &&
        h("p", "notice", "Moved from ", name(trial.movedFrom), ", which can no longer take this car."),
    );
    patch(
      controls,
      button("Start from the map's centre", () => ask(map.centre())),
      trial && button("End trial", endTrial),
      trial?.request.status === "PENDING" && button("Run a step now", () => call("/steps", { method: "POST" })),
    );
    outcome.show(trial?.request ?? null, trial?.token);
  }

  priceWeight.oninput = render;
  stay.onchange = priceWeight.onchange = () => {
    clearTimeout(settling);
    settling = setTimeout(() => ask(currentTrial()?.request.location), SETTLE_MILLIS);
  };
  map.pickPlaces(signal, ask);
  trialChanges.addEventListener("change", render, { signal });
  render();
  return h(
    "div",
    "sheet",
    title("Try as a driver"),
    h(
      "div",
      "wishes",
      field("Stay", stay),
      h("div", "field", h("span", {}, "What matters more"), priceWeight, weights),
    ),
    news,
    outcome.element,
    controls,
    note("This is a real request, and holds a real space until you end the trial or close this page."),
  );
}
