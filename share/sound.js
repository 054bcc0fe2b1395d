// Notes through Web Audio, as soft plucks.

/** @typedef {{start: number, length: number, pitch: number, track: number}} Note - in seconds */

const LEAD_SECONDS = 0.05;
const RING_SECONDS = 0.5;
const LOUDNESS = 0.16;

/** @type {AudioContext | undefined} */
let audio;
/** @type {GainNode | undefined} */
let output;

/** A browser allows sound only if this is called during a click or a key press. @returns {AudioContext} */
export function wake() {
  audio ??= new AudioContext();
  audio.resume();
  return audio;
}

export function silence() {
  output?.disconnect();
}

/** @param {Note[]} notes */
export function play(notes) {
  const context = wake();
  silence();
  output = new GainNode(context, { gain: LOUDNESS });
  output.connect(context.destination);

  const begin = context.currentTime + LEAD_SECONDS;
  for (const { start, length, pitch, track } of notes) {
    const voice = new OscillatorNode(context, {
      type: 'triangle',
      frequency: 440 * 2 ** ((pitch - 69) / 12),
    });
    const envelope = new GainNode(context, { gain: 0 });
    const end = begin + start + length + RING_SECONDS;
    envelope.gain
      .setValueAtTime(0, begin + start)
      .linearRampToValueAtTime(1, begin + start + 0.01)
      .exponentialRampToValueAtTime(0.001, end);
    voice
      .connect(envelope)
      .connect(new StereoPannerNode(context, { pan: track % 2 ? -0.5 : 0.5 }))
      .connect(output);
    voice.start(begin + start);
    voice.stop(end);
  }
}
