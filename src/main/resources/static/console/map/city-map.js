// The live map. Leaflet pans, zooms and loads tiles; the city is painted over it.

import * as L from "/webjars/leaflet/dist/leaflet-src.esm.js";
import { city } from "../city.js";
import { h, patch } from "../lib/dom.js";
import { button, name } from "../lib/parts.js";
import { carName, offerOf, statusOf } from "../lib/words.js";
import { penOf } from "./glyphs.js";
import { legend } from "./legend.js";
import { paint } from "./painter.js";
import { markAt, sceneOf, viewportOf } from "./scene.js";
import { streetMap } from "./street-map.js";

/** @import { Point } from "../lib/types.js" */

const CLOSEST_FIT_ZOOM = 16;

export class CityMap {
  #map;
  #canvas = h("canvas", "city");
  #tip = h("div", { class: "tip", hidden: true });
  #blank = h("p", { class: "blank", hidden: true }, "Your car parks will appear here.");
  /** @type {import("./scene.js").Scene} */
  #scene = { zones: [], cars: [] };
  /** @type {import("./painter.js").Emphasis} */
  #emphasis = {};
  /** @type {((point: Point) => void) | null} */
  #picker = null;
  /** Until someone moves it, the view keeps the whole city in sight as zones come and go. */
  #fitted = { zones: 0, wanted: true };
  #frame = 0;

  /** @param {HTMLElement} box @param {import("../lib/types.js").MapSettings} settings */
  constructor(box, settings) {
    const surface = h("div", {
      class: "map",
      role: "application",
      "aria-label": "Map. Arrow keys move it, plus and minus zoom, and Enter clicks its centre.",
    });
    box.append(surface, legend());
    // Leaflet animates a zoom by scaling its own layers, which the canvas is not one of.
    const map = L.map(surface, {
      attributionControl: false,
      zoomAnimation: false,
      zoomSnap: 0.25,
      minZoom: 2,
      maxZoom: 19,
    });
    this.#map = map.setView([30, 10], 2);
    L.control.scale({ imperial: false, maxWidth: 140 }).addTo(map);
    surface.append(this.#canvas, this.#tip, this.#blank);
    box.append(
      h(
        "div",
        "map-tools",
        button("Whole city", () => this.showCity()),
        streetMap(map, settings),
      ),
    );

    map.on("move zoom", () => this.redraw());
    map.on("resize", () => this.#fitted.wanted && this.showCity());
    map.on("click", (event) => this.#click(event));
    map.on("keydown", ({ originalEvent: { key, target } }) => {
      surface.classList.add("keyed");
      if (key === "Enter" && target === surface)
        this.#click({ latlng: map.getCenter(), containerPoint: map.getSize().divideBy(2) });
    });
    map.on("mousedown", () => surface.classList.remove("keyed"));
    map.on("mousemove", (event) => this.#hover(event.containerPoint));
    map.on("mouseout movestart", () => (this.#tip.hidden = true));
    for (const gesture of ["pointerdown", "wheel", "keydown"]) {
      surface.addEventListener(gesture, () => (this.#fitted.wanted = false), { capture: true, passive: true });
    }
    new ResizeObserver(() => this.fitContainer()).observe(surface);
  }

  fitContainer() {
    if (this.#isShown()) this.#map.invalidateSize();
    this.redraw();
  }

  redraw() {
    this.#frame ||= requestAnimationFrame(() => {
      this.#frame = 0;
      if (this.#isShown()) this.#draw();
    });
  }

  showCity() {
    this.#fitted = { zones: 0, wanted: true };
    this.redraw();
  }

  /** Moves the view only if one of the points is out of it. @param {Point[]} points */
  reveal(points) {
    this.#fitIfDue();
    if (!points.every((point) => this.#map.getBounds().contains([point.lat, point.lon]))) {
      this.#fitted.wanted = false;
      this.#fit(points, Math.max(this.#map.getZoom(), 13));
    }
  }

  /** Gives a function that sets what stands out, until the signal aborts. @param {AbortSignal} signal */
  emphasiser(signal) {
    const set = (/** @type {import("./painter.js").Emphasis} */ emphasis) => {
      this.#emphasis = emphasis;
      this.redraw();
    };
    signal.addEventListener("abort", () => set({}));
    return (/** @type {import("./painter.js").Emphasis} */ emphasis) => signal.aborted || set(emphasis);
  }

  /** Until the signal aborts, a click chooses a place. @param {AbortSignal} signal @param {(point: Point) => void} onPick */
  pickPlaces(signal, onPick) {
    const set = (/** @type {typeof onPick | null} */ picker) => {
      this.#picker = picker;
      this.#map.getContainer().classList.toggle("picking", picker !== null);
    };
    set(onPick);
    signal.addEventListener("abort", () => set(null));
  }

  centre() {
    return pointOf(this.#map.getCenter());
  }

  #isShown() {
    return this.#map.getContainer().clientWidth > 0;
  }

  #fitIfDue() {
    if (this.#fitted.wanted && city.zones.size > 0 && city.zones.size !== this.#fitted.zones) {
      this.#fitted.zones = city.zones.size;
      this.#fit(
        [...city.zones.values()].map((zone) => zone.location),
        CLOSEST_FIT_ZOOM,
      );
    }
  }

  /** @param {Point[]} points @param {number} maxZoom */
  #fit(points, maxZoom) {
    const bounds = L.latLngBounds(points.map((point) => [point.lat, point.lon]));
    this.#map.fitBounds(bounds, { padding: [60, 60], maxZoom, animate: false });
  }

  #draw() {
    this.#fitIfDue();
    this.#blank.hidden = !city.loaded || city.zones.size > 0 || this.#picker !== null;
    const view = viewportOf(this.#map);
    const [width, height] = [view.width, view.height].map((size) => Math.round(size * devicePixelRatio));
    if (this.#canvas.width !== width || this.#canvas.height !== height) Object.assign(this.#canvas, { width, height });
    const pen = penOf(this.#canvas);
    pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
    pen.clearRect(0, 0, view.width, view.height);
    this.#scene = sceneOf(view, city.zones.values(), city.requests.values(), this.#emphasis.zoneId);
    paint(pen, view, this.#scene, this.#emphasis);
  }

  /** @param {{latlng: L.LatLng, containerPoint: L.Point}} at */
  #click({ latlng, containerPoint }) {
    const mark = markAt(this.#scene, containerPoint);
    if (this.#picker) this.#picker(pointOf(latlng));
    else if (mark) location.hash = "zone" in mark ? `#/zone/${mark.zone.id}` : `#/request/${mark.request.id}`;
  }

  /** @param {L.Point} at */
  #hover(at) {
    const mark = this.#picker ? undefined : markAt(this.#scene, at);
    this.#tip.hidden = !mark;
    this.#map.getContainer().classList.toggle("pointing", Boolean(mark));
    if (!mark) return;
    const [heading, detail] =
      "zone" in mark ? [mark.zone.name, offerOf(mark.zone)] : [carName(mark.request), statusOf(mark.request)];
    patch(this.#tip, h("strong", {}, name(heading)), detail);
    const left = Math.max(0, Math.min(at.x + 14, this.#map.getSize().x - this.#tip.offsetWidth));
    this.#tip.style.translate = `${left}px ${at.y > 60 ? at.y - 54 : at.y + 20}px`;
  }
}

/** To a tenth of a metre. @param {L.LatLng} place @returns {Point} */
function pointOf(place) {
  return { lat: Number(place.lat.toFixed(6)), lon: Number(place.wrap().lng.toFixed(6)) };
}
