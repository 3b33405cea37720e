const SHOWN_MILLIS = { plain: 3500, danger: 9000 };

let timer;

export function toast(text, kind = 'plain') {
  const element = document.getElementById('toast');
  element.textContent = text;
  element.className = kind;
  clearTimeout(timer);
  timer = setTimeout(() => element.replaceChildren(), SHOWN_MILLIS[kind]);
}
