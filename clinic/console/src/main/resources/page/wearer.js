// The screen of an experiment's participant: prompts, the hand and the hold button, and nothing of the pipeline.
import { startStatePill } from './frame/header.js';
import { startHoldButton } from './frame/hold.js';
import { startPrompts } from './frame/prompts.js';
import { startIgnoringSecondTaps } from './frame/second-tap.js';
import { startSoundButton } from './frame/sound.js';
import { Scope } from './lib/scope.js';
import { connect, isRecording, on } from './lib/session.js';
import { experimentStage } from './tests/experiment.js';

document.body.classList.add('wearer');
document.querySelector('h1').textContent = 'Experiment';
// A prompt fills the page in the view that is its home.
on('status', (status) => (document.body.dataset.view = isRecording(status) ? 'calibration' : 'tests'));
startIgnoringSecondTaps();
startStatePill();
startHoldButton();
startSoundButton();
startPrompts();

const scope = new Scope();
document.querySelector('main').append(experimentStage(scope));
scope.setShown(true);
connect();
