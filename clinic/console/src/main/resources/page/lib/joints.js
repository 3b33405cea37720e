import { latest } from './session.js';

const BASIC = [{ id: 'hand', neutral: 0 }, { id: 'flexion', neutral: 0.5 }, { id: 'rotation', neutral: 0.5 }];

/** The joints of the prosthesis in use, as its description has them. */
export const joints = () => latest.setup?.prosthesis.joints ?? BASIC;

export const furtherJoints = () => joints().slice(BASIC.length);

/** The grip and the joints among the fields of a decision or a status. */
export const poseIn = (fields) => ({
  ...Object.fromEntries(joints().filter(({ id }) => Object.hasOwn(fields, id)).map(({ id }) => [id, fields[id]])),
  grip: fields.grip,
});
