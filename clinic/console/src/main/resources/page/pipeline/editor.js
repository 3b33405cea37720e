import { toast } from '../frame/toast.js';
import { act, Refusal } from '../lib/api.js';
import { button, hint, html, replace, row } from '../lib/dom.js';
import { Caution, field, form, select, settingField, submit } from '../lib/forms.js';

/** How many plug-ins of a kind can be chosen at once, where that is not exactly one. */
const COUNTS = { filter: [1, Infinity], features: [1, Infinity], activity: [0, 1] };

/** These forms add or apply something. They show nothing that is in use, so they start with nothing chosen. */
const VERBS = { output: 'Add the output', method: 'Use the preset' };

function stageFields(kind, stage, index, plugins, { redraw, remove }) {
  const plugin = plugins.find(({ id }) => id === stage.id);
  const ids = [...new Set([...plugins.map(({ id }) => id), stage.id])].sort();
  const choice = select(`${kind}.${index}.id`, ids, stage.id, {
    onchange: () => {
      Object.assign(stage, { id: choice.value, settings: {} });
      redraw();
    },
  });
  const about = plugin
    ? [plugin.description, html('small', {}, `${plugin.bundle} ${plugin.version}`)]
    : stage.id && 'It is not installed now.';
  return html('div', { class: 'plugin settings' },
    field('Plug-in', choice, about),
    plugin?.settings.map((setting) => settingField(setting, `${kind}.${index}.${setting.key}`, stage.settings)),
    remove && button(`Remove ${stage.id}`, remove, { class: 'quiet' }));
}

/** The form for one kind of stage, made from the Metatype of each plug-in. It edits a copy of what is in use. */
export function stageEditor(kind, inUse, plugins) {
  const [least, most] = COUNTS[kind] ?? [1, 1];
  const fresh = () => ({ id: kind in VERBS ? '' : plugins[0]?.id ?? 'none', settings: {} });
  const chain = inUse.length < least ? [fresh()] : structuredClone(inUse);
  const list = html('div');

  const edited = (edit) => () => {
    edit();
    redraw();
  };
  function redraw() {
    replace(list,
      chain.length === 0 && hint('None is in use.'),
      chain.map((stage, i) =>
        stageFields(kind, stage, i, plugins, { redraw, remove: chain.length > least && edited(() => chain.splice(i, 1)) })),
      chain.length < most && button('Add a plug-in', edited(() => chain.push(fresh())), { class: 'add' }));
  }
  redraw();

  const send = async (values, how) => {
    if (chain[0]?.id === '') throw new Refusal({ field: `${kind}.0.id`, error: 'Choose one first' });
    const ids = chain.map(({ id }) => id).join(' + ') || 'none';
    const body = { [kind]: chain };
    try {
      await act(how, { ...body, keepCalibration: true });
    } catch (refusal) {
      if (refusal.field !== 'keepCalibration') throw refusal;
      throw new Caution(`${refusal.message}.`, 'Swap and empty the calibration',
        () => act(how, body).then(() => toast(`In force: ${kind} ${ids}. The calibration is empty; Undo brings it back.`, 'danger')));
    }
    toast(how === 'shadow' ? `Shadowing with ${ids}` : `In force: ${kind} ${ids}`);
  };
  return form({}, send, list, row(
    submit(VERBS[kind] ?? 'Swap', { value: 'use' }),
    kind === 'learner' && submit('Run as a shadow', { class: '', value: 'shadow' })));
}
