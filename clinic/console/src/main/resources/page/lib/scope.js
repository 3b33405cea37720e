import { latest, on } from './session.js';

/** A view's subscriptions. They rest while it is hidden, and catch up when it is shown. */
export class Scope {
  #shown = false;
  #catchUps = [];
  #painters = [];
  #frame = 0;

  on(name, listener) {
    on(name, (data) => this.#shown && listener(data));
    this.whenShown(() => name in latest && listener(latest[name]));
  }

  /** Calls the listener only when that part of the data has changed. */
  onChange(name, pick, listener) {
    let known;
    this.on(name, (data) => {
      const picked = JSON.stringify(pick(data));
      if (picked === known) return;
      known = picked;
      listener(data);
    });
  }

  whenShown(listener) {
    this.#catchUps.push(listener);
  }

  eachFrame(painter) {
    this.#painters.push(painter);
  }

  setShown(shown) {
    this.#shown = shown;
    cancelAnimationFrame(this.#frame);
    if (!shown) return;
    this.#catchUps.forEach((listener) => listener());
    if (this.#painters.length === 0) return;
    const paint = (time) => {
      this.#frame = requestAnimationFrame(paint);
      this.#painters.forEach((painter) => painter(time));
    };
    this.#frame = requestAnimationFrame(paint);
  }
}
