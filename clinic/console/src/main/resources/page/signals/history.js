const SECONDS = 5;
const OFFSET_SECONDS = 1;
const LEVEL_SECONDS = 0.15;

/** The scale is a level that several channels have kept up for a while, so that no artefact sets it. */
const PEAK = { ofLastSeconds: 8, keptForSeconds: 1.2, shareOfChannels: 0.15 };

/** An offset that jumps by this many times the scale is followed at once. */
const JUMP = 4;

/** So that resting noise is not blown up to fill the screen. */
const LEAST_SCALE_OVER_REST = 14;

const floatsOf = (base64) => new Float32Array(Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0)).buffer);

/** The last seconds of each channel, as the least and greatest sample of each bin, less the channel's offset. */
export class SignalHistory {
  constructor({ channels, binSeconds, firstBin }) {
    Object.assign(this, { channels, binSeconds, end: firstBin, length: Math.round(SECONDS / binSeconds) });
    this.lows = Array.from({ length: channels }, () => new Float32Array(this.length).fill(NaN));
    this.highs = this.lows.map((lows) => lows.slice());
    this.offsets = new Float64Array(channels).fill(NaN);
    this.levels = new Float64Array(channels);
    this.peaks = new Float32Array(Math.round(PEAK.ofLastSeconds / binSeconds));
    this.peak = 0;
    this.rest = Infinity;
    this.seen = 0;
  }

  fits({ channels, binSeconds, firstBin }) {
    return channels === this.channels && binSeconds === this.binSeconds && firstBin >= this.end - this.length;
  }

  /** Faulty channels are drawn, but do not set the scale. */
  add({ firstBin, ranges }, isFaulty) {
    for (let bin = Math.max(this.end, firstBin - this.length); bin < firstBin; bin++) {
      for (let c = 0; c < this.channels; c++) this.lows[c][bin % this.length] = NaN;
    }
    const values = floatsOf(ranges);
    const bins = values.length / 2 / this.channels;
    for (let i = 0; i < values.length; i += 2) {
      this.#put(firstBin + Math.floor(i / 2 / this.channels), (i / 2) % this.channels, values[i], values[i + 1]);
    }
    this.end = firstBin + bins;
    this.seen += bins * this.binSeconds;
    const healthy = this.levels.filter((level, c) => !isFaulty(c)).sort();
    const strong = healthy.at(-1 - Math.floor(PEAK.shareOfChannels * healthy.length)) ?? 0;
    for (let bin = firstBin; bin < this.end; bin++) this.peaks[bin % this.peaks.length] = strong;
    this.peak = this.peaks.toSorted().at(-Math.round(PEAK.keptForSeconds / this.binSeconds));
    if (this.seen > 3 * LEVEL_SECONDS) this.rest = Math.min(this.rest, healthy[healthy.length >> 1] || Infinity);
  }

  #put(bin, c, low, high) {
    const middle = (low + high) / 2;
    if (Number.isFinite(middle)) {
      const jumped = Number.isFinite(this.rest) && Math.abs(middle - this.offsets[c]) > JUMP * this.scale;
      if (jumped || Number.isNaN(this.offsets[c])) this.offsets[c] = middle;
      this.offsets[c] += ((middle - this.offsets[c]) * this.binSeconds) / OFFSET_SECONDS;
      const swing = Math.max(high - this.offsets[c], this.offsets[c] - low);
      this.levels[c] += (swing - this.levels[c]) * Math.min(1, this.binSeconds / LEVEL_SECONDS);
    }
    this.lows[c][bin % this.length] = low - this.offsets[c];
    this.highs[c][bin % this.length] = high - this.offsets[c];
  }

  /** The level that counts as full, for all channels alike. */
  get scale() {
    return Math.max(this.peak, Number.isFinite(this.rest) ? LEAST_SCALE_OVER_REST * this.rest : 0) || 1;
  }
}
