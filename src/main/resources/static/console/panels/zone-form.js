import { city, watch } from "../city.js";
import { call, zonePath } from "../lib/api.js";
import { h, patch } from "../lib/dom.js";
import { messageOf, Problem } from "../lib/http.js";
import { action, back, button, checkField, confirmed, field, name, note, title, toast, warning } from "../lib/parts.js";
import { priceOf } from "../lib/words.js";

/** @import { Zone } from "../lib/types.js" */

/** Edits the zone that the address names, or adds one. @param {import("../routes.js").Context} context */
export function zoneFormPanel(context) {
  const { id, signal } = context;
  const sheet = h("div", "sheet", back(id ? `#/zone/${id}` : "#/zones", "Back"));
  const body = sheet.appendChild(h("div"));
  watch(signal, () => {
    if (body.querySelector("form")) return;
    const zone = city.zones.get(id);
    if (city.loaded && (zone || !id)) body.replaceChildren(zoneForm(zone, context));
    else patch(body, note(city.loaded ? "There is no such zone at present." : "Loading…"));
  });
  return sheet;
}

/** @param {Zone | undefined} zone @param {import("../routes.js").Context} context */
function zoneForm(zone, { signal, map }) {
  const inputs = inputsFor(zone);
  const id = h("input", { required: true, pattern: "[A-Za-z0-9._:\\-]{1,128}" });
  const trouble = h("div");
  const before = zone ? valuesOf(inputs) : {};

  const emphasise = map.emphasiser(signal);
  const showPlace = () => {
    const [lat, lon] = [inputs.lat.valueAsNumber, inputs.lon.valueAsNumber];
    emphasise({ zoneId: zone?.id, pin: Number.isNaN(lat + lon) ? undefined : { lat, lon } });
  };
  inputs.lat.oninput = inputs.lon.oninput = showPlace;
  map.pickPlaces(signal, ({ lat, lon }) => {
    inputs.lat.valueAsNumber = lat;
    inputs.lon.valueAsNumber = lon;
    showPlace();
  });
  showPlace();

  async function save() {
    const zoneId = zone?.id ?? id.value;
    if (!zone && city.zones.has(zoneId)) return refuse(id, `There is already a zone with the id ${zoneId}.`);
    // Only what was changed, so that a colleague's or an import's edit to another field stands.
    const changed = Object.entries(valuesOf(inputs)).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(Reflect.get(before, key)),
    );
    try {
      await call(zonePath(zoneId), { method: "PUT", body: Object.fromEntries(changed) });
      toast(`${inputs.name.value} is saved.`);
      location.hash = `#/zone/${zoneId}`;
    } catch (failure) {
      const place = failure instanceof Problem ? failure.field?.replace("location.", "") : undefined;
      refuse(Reflect.get(inputs, place ?? ""), messageOf(failure));
    }
  }

  /** @param {HTMLInputElement | undefined} input @param {string} message */
  function refuse(input, message) {
    patch(trouble, warning(message));
    input?.focus();
    trouble.scrollIntoView({ block: "nearest" });
  }

  return h(
    "form",
    { onsubmit: action(save) },
    title(zone ? ["Edit ", name(zone.name)] : "Add a zone"),
    field("Name", inputs.name),
    !zone && field("Id", id, "Parking systems report under it. Letters, digits and . _ : -"),
    h("div", "pair", field("Latitude", inputs.lat), field("Longitude", inputs.lon)),
    note("Or click its entrance on the map."),
    h("div", "pair", field("Capacity", inputs.capacity), field("Longest stay (min)", inputs.maxStayMinutes)),
    h("div", "pair", field("Price an hour", inputs.ratePerHour), field("Currency", inputs.currency)),
    zone?.tariff && note(`Its tariff sets the price, and is changed by import or through the API: ${priceOf(zone)}.`),
    field("Opening hours", inputs.openingHours, "Such as Mo-Sa 07:00-21:00; Su off"),
    field("Time zone", inputs.timeZone, "Such as Africa/Tunis"),
    h(
      "div",
      "pair",
      field("Height limit (m)", inputs.maxHeightMeters),
      field("Stale after (min)", inputs.staleAfterMinutes),
    ),
    checkField("It has no counter", inputs.unmonitored, "ParkMatch counts the cars that it sends there."),
    trouble,
    h(
      "div",
      "actions",
      h("button", "button primary", "Save"),
      zone && button("Delete zone", () => remove(zone), "apart"),
    ),
  );
}

/** @param {Zone | undefined} zone */
function inputsFor(zone) {
  /** @param {string | number | null | undefined} value @param {import("../lib/dom.js").Attributes} rules */
  const number = (value, rules) => h("input", { type: "number", value, min: 0, ...rules });
  return {
    name: h("input", { value: zone?.name, required: true, dir: "auto" }),
    lat: number(zone?.location.lat, { required: true, min: -90, max: 90, step: "any" }),
    lon: number(zone?.location.lon, { required: true, min: -180, max: 180, step: "any" }),
    capacity: number(zone?.capacity, { required: true }),
    maxStayMinutes: number(zone?.maxStayMinutes, { min: 1, placeholder: "No limit" }),
    ratePerHour: number(zone?.ratePerHour, { step: "any", placeholder: "Unknown" }),
    currency: h("input", { value: zone?.currency, maxlength: 3 }),
    openingHours: h("input", { value: zone?.openingHours, placeholder: "Always open" }),
    timeZone: h("input", { value: zone?.timeZone, placeholder: "The server's" }),
    maxHeightMeters: number(zone?.maxHeightMeters, { step: "any", placeholder: "No limit" }),
    staleAfterMinutes: number(zone?.staleAfterMinutes ?? 60, { required: true, min: 1 }),
    unmonitored: h("input", { type: "checkbox", checked: zone?.unmonitored }),
  };
}

/** As the API takes them: an empty field is null, which clears. @param {ReturnType<typeof inputsFor>} inputs */
function valuesOf({ lat, lon, currency, ...others }) {
  const valueOf = (/** @type {HTMLInputElement} */ input) => {
    if (input.type === "checkbox") return input.checked;
    return input.value.trim() === "" ? null : input.type === "number" ? input.valueAsNumber : input.value.trim();
  };
  return {
    ...Object.fromEntries(Object.entries(others).map(([key, input]) => [key, valueOf(input)])),
    location: { lat: lat.valueAsNumber, lon: lon.valueAsNumber },
    currency: currency.value.trim().toUpperCase() || null,
  };
}

/** @param {Zone} zone */
async function remove(zone) {
  const consequence =
    "Its counts and history go with it, and cars on the way are sent elsewhere. To pause a zone, close it instead.";
  if (await confirmed(`Delete ${zone.name}?`, consequence, "Delete zone")) {
    await call(zonePath(zone.id), { method: "DELETE" });
    toast(`${zone.name} is deleted.`);
    location.hash = "#/zones";
  }
}
