(() => {
  // Gives all that is on the page and cannot be read or hit.
  const pen = document.createElement('canvas').getContext('2d');
  const width = (element) => element.getBoundingClientRect().width;
  const textWidth = (control) => {
    pen.font = getComputedStyle(control).font || '15px sans-serif';
    return pen.measureText(control.value).width;
  };
  const arrow = (control) => (control.options ? 20 : 0);
  const faults = {
    'is wider than the screen': ['html', (page) => page.scrollWidth > innerWidth],
    'overflows its card': ['.card, .tile, nav', (box) => box.scrollWidth > box.clientWidth + 1],
    'cuts its value off': ['.line :is(input, select)', (control) => textWidth(control) + arrow(control) + 16 > control.clientWidth],
    'squeezes its help': ['.settings .hint:not(:empty)', (help) => width(help) < 150],
    'is under 12 px': ['nav a', (link) => parseFloat(getComputedStyle(link).fontSize) < 12],
    'is too narrow for a finger': ['.scale label', (choice) => width(choice) < 44],
  };
  return Object.entries(faults).flatMap(([fault, [selector, has]]) => [...document.querySelectorAll(selector)]
    .filter((element) => element.checkVisibility() && has(element))
    .map((element) => `${element.outerHTML.slice(0, 120)} ${fault}`));
})()
