// One stream of events for all the tabs. A browser opens only six connections to a server, so with a stream for each
// tab, the hold button would wait for ever behind them.

const SILENCE_MILLIS = 1500;
const RETRY_MILLIS = 400;

const tabs = new Set();
let address;
let source = null;
let timer;

function tell(name, data) {
  for (const tab of tabs) tab.postMessage({ name, data });
}

function after(millis, next) {
  clearTimeout(timer);
  timer = setTimeout(next, millis);
}

function close() {
  clearTimeout(timer);
  source?.close();
  source = null;
}

function lose() {
  source.close();
  tell('lost');
  after(RETRY_MILLIS, open);
}

function open() {
  source = new EventSource(address);
  source.onerror = lose;
  after(SILENCE_MILLIS, lose);
  for (const name of ['decision', 'signal', 'status']) {
    source.addEventListener(name, (event) => {
      after(SILENCE_MILLIS, lose);
      tell(name, JSON.parse(event.data));
    });
  }
}

/** A tab sends the stream's address when it is shown, and null when it is hidden or closed. */
function serve(tab) {
  tab.onmessage = ({ data }) => {
    if (data) tabs.add(tab);
    else tabs.delete(tab);
    address = data ?? address;
    if (tabs.size === 0) close();
    else if (!source) open();
  };
}

if ('onconnect' in self) self.onconnect = (event) => serve(event.ports[0]);
else serve(self);
