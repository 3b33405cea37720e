import { startFocusKeeping } from './frame/focus.js';
import { startHeader } from './frame/header.js';
import { startHoldButton } from './frame/hold.js';
import { startNavigation } from './frame/navigation.js';
import { startPrompts } from './frame/prompts.js';
import { startIgnoringSecondTaps } from './frame/second-tap.js';
import { startSoundButton } from './frame/sound.js';
import { startWarnings } from './frame/warnings.js';
import { connect } from './lib/session.js';
import { calibrationView } from './calibration/view.js';
import { dayView } from './day/view.js';
import { handView } from './hand/view.js';
import { patientView } from './patient/view.js';
import { pipelineView } from './pipeline/view.js';
import { signalsView } from './signals/view.js';
import { testsView } from './tests/view.js';

startFocusKeeping();
startIgnoringSecondTaps();
startHeader();
startHoldButton();
startSoundButton();
startWarnings();
startPrompts();
startNavigation([
  { name: 'Signals', create: signalsView, icon: 'M2 12h4l2-6 4 13 3-15 3 8h4' },
  { name: 'Calibration', create: calibrationView, icon: 'M4 7h9m4 0h3M4 17h3m4 0h9M15 4v6M9 14v6' },
  {
    name: 'Hand',
    create: handView,
    icon: 'M6 13V7m4 4V4m4 7V3m4 9V6M6 13v2a6 6 0 0 0 11 3.5l4-5.5',
  },
  { name: 'Pipeline', create: pipelineView, icon: 'M3 4h7v6H3zM14 14h7v6h-7zM10 7h7.5v7M6.5 10v7H14' },
  {
    name: 'Tests',
    create: testsView,
    icon: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zm0 5a4 4 0 1 0 0 8 4 4 0 0 0 0-8z',
  },
  { name: 'Patient', create: patientView, icon: 'M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM4 21a8 6 0 0 1 16 0' },
  { name: 'Day', create: dayView, icon: 'M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zm0 4v5l3.5 2' },
]);
connect();
