/** @import { Heading, Step } from '../src/trace.ts' */
import { duration, element, find } from './dom.js';

const ENDINGS = new Map([
  [null, ['unfinished', 'Cut off']],
  [0, ['done', 'Finished']],
  [3, ['stopped', 'Waiting (status 3)']],
  [130, ['stopped', 'Interrupted']],
]);

/** @param {Heading} heading @param {readonly Step[]} steps */
export function showHeading({ project, entry, date, status, notices, startUp, duration: seconds }, steps) {
  const [className = '', text = ''] = ENDINGS.get(status) ?? ['failed', 'Failed'];
  /** @param {number} count @param {string} noun */
  const counted = (count, noun) => count > 0 && `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
  const happenings = steps.flatMap((step) => step.happenings);
  const tasks = steps.filter(({ kind }) => kind === 'task');
  const paid = happenings.flatMap((each) => (each.kind === 'request' && each.tokens ? [each.tokens] : []));
  const tokens = paid.reduce((sum, [input, output]) => sum + input + output, 0);
  const facts = [
    new Date(date).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' }),
    duration(seconds + startUp),
    counted(tasks.length, 'Task'),
    counted(happenings.filter(({ kind }) => kind === 'call').length, 'Func call'),
    counted(paid.length, 'model call'),
    counted(tokens, 'token'),
    counted(steps.filter(({ kind }) => kind === 'resume').length, 'resumption'),
  ];
  const failures = counted(tasks.filter(({ outcome }) => outcome === 'failed').length, 'failed Task');
  document.title = `Trace of ${project || entry}`;
  Object.assign(find('h1'), { textContent: project || entry, title: entry });
  Object.assign(find('#trouble'), { textContent: failures || '', hidden: !failures });
  Object.assign(find('#status'), { className, textContent: text });
  find('#facts').textContent = facts.filter(Boolean).join(' · ');
  find('#start-up').textContent = startUp > 0 ? `after ${duration(startUp)} of start-up` : '';
  find('#notices').append(...notices.map((notice) => element('p', '', notice)));
}
