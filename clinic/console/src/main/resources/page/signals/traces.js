const MOST_ROWS = 16;
const GUTTER = 30;

/** A bin's extremes reach beyond the smoothed level that sets the scale. */
export const HEADROOM = 1.5;

function paintTrace(pen, history, c, { left, middle, width, height }) {
  const gain = height / 2 / (HEADROOM * history.scale);
  const y = (value) => middle - Math.max(-height / 2, Math.min(height / 2, value * gain));
  const step = width / history.length;
  pen.beginPath();
  for (let i = 0; i < history.length; i++) {
    const slot = (history.end + i) % history.length;
    const [low, high] = [history.lows[c][slot], history.highs[c][slot]];
    if (Number.isFinite(low)) pen.rect(left + i * step, y(high) - 0.5, step, y(low) - y(high) + 1);
  }
  pen.fill();
}

/** Paints every channel in a lane of its own, in as many columns as they need. */
export function paintTraces({ pen, width, height, colour }, history, numbers, isFaulty) {
  const columns = Math.min(4, Math.ceil(history.channels / MOST_ROWS));
  const rows = Math.ceil(history.channels / columns);
  pen.font = '12px sans-serif';
  pen.textAlign = 'right';
  pen.textBaseline = 'middle';
  for (let c = 0; c < history.channels; c++) {
    const lane = {
      left: (Math.floor(c / rows) * width) / columns + GUTTER,
      middle: (((c % rows) + 0.5) * height) / rows,
      width: width / columns - GUTTER,
      height: height / rows - 2,
    };
    pen.fillStyle = colour('line');
    pen.fillRect(lane.left, lane.middle - 0.5, lane.width, 1);
    pen.fillStyle = colour('muted');
    pen.fillText(numbers[c] ?? '', lane.left - 8, lane.middle);
    pen.fillStyle = colour(isFaulty(c) ? 'danger' : 'accent');
    paintTrace(pen, history, c, lane);
  }
}
