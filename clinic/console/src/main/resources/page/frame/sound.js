const PITCHES = { go: 880, relax: 440 };
const TONE_SECONDS = 0.18;
const KEY = 'sinew.sound';

let audio;

const isOn = () => localStorage.getItem(KEY) === 'on';

function beep(pitch) {
  audio ??= new AudioContext();
  audio.resume();
  const [tone, volume] = [new OscillatorNode(audio, { frequency: pitch }), new GainNode(audio)];
  const end = audio.currentTime + TONE_SECONDS;
  volume.gain.setValueAtTime(0.3, audio.currentTime).exponentialRampToValueAtTime(0.01, end);
  tone.connect(volume).connect(audio.destination);
  tone.start();
  tone.stop(end);
}

/** Only a voice on this computer: any other would send the words to a server. */
function speak(words) {
  const voice = window.speechSynthesis?.getVoices().find((one) => one.localService && one.lang.startsWith('en'));
  if (!voice) return;
  speechSynthesis.cancel();
  speechSynthesis.speak(Object.assign(new SpeechSynthesisUtterance(words), { voice }));
}

/** A high tone for `go` or a low one for `relax`, and the words, if sound is on. */
export function announce(tone, words) {
  if (!isOn()) return;
  beep(PITCHES[tone]);
  speak(words);
}

export function startSoundButton() {
  const button = document.getElementById('sound');
  const show = () => button.setAttribute('aria-pressed', isOn());
  button.addEventListener('click', () => {
    localStorage.setItem(KEY, isOn() ? 'off' : 'on');
    show();
    announce('go', 'Sound is on');
  });
  window.addEventListener('storage', show);
  // Asking starts the loading of the voices.
  window.speechSynthesis?.getVoices();
  show();
}
