// Times are milliseconds since 1970, and are shown in the browser's time zone.

export const zone = Intl.DateTimeFormat().resolvedOptions().timeZone;

const TICK_SECONDS = [1, 2, 5, 10, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600];
const TICK_PIXELS = 72;

const two = (number) => String(number).padStart(2, '0');

export const minuteOf = (time) => `${two(new Date(time).getHours())}:${two(new Date(time).getMinutes())}`;

export const secondOf = (time) => `${minuteOf(time)}:${two(new Date(time).getSeconds())}`;

export const dateOf = (day) => new Date(`${day}T12:00`).toLocaleDateString(undefined, { dateStyle: 'full' });

export function duration(seconds) {
  if (seconds < 9.95) return `${Number(seconds.toFixed(1))} s`;
  if (seconds < 99.5) return `${Math.round(seconds)} s`;
  const minutes = Math.round(seconds / 60);
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

/** Round times of day between two times, as many as have room in that width. */
export function ticks({ from, to }, width) {
  const least = ((to - from) / 1000) * (TICK_PIXELS / width);
  const step = 1000 * (TICK_SECONDS.find((seconds) => seconds >= least) ?? TICK_SECONDS.at(-1));
  const midnight = new Date(from).setHours(0, 0, 0, 0);
  const all = [];
  for (let time = midnight + Math.ceil((from - midnight) / step) * step; time <= to; time += step) {
    all.push({ time, text: step < 60000 ? secondOf(time) : minuteOf(time) });
  }
  return all;
}
