// The loudspeaker and the microphone. Both carry 16-bit mono samples.

const ECHO_SECONDS = 0.3;

export class Loudspeaker {
  playing = new Set();
  until = -Infinity;

  /** At the voice's own rate, so that its pieces join with no click. */
  constructor(rate, onChange) {
    this.context = new AudioContext({ sampleRate: rate });
    this.onChange = onChange;
  }

  get isPlaying() {
    return this.playing.size > 0;
  }

  get isInTheRoom() {
    return this.context.state === "running" && this.context.currentTime < this.until + ECHO_SECONDS;
  }

  play(bytes) {
    const { context } = this;
    const samples = Float32Array.from(new Int16Array(bytes), (sample) => sample / 32768);
    const buffer = context.createBuffer(1, samples.length, context.sampleRate);
    buffer.copyToChannel(samples, 0);
    const source = new AudioBufferSourceNode(context, { buffer });
    source.connect(context.destination);
    source.onended = () => {
      this.playing.delete(source);
      this.onChange();
    };
    const start = Math.max(this.until, context.currentTime + 0.02);
    source.start(start);
    this.until = start + buffer.duration;
    this.playing.add(source);
    context.resume();
    this.onChange();
  }

  stop() {
    this.playing.forEach((source) => source.stop());
    this.playing.clear();
    this.until = Math.min(this.until, this.context.currentTime);
    this.onChange();
  }

  close() {
    this.stop();
    this.context.close();
  }
}

export class Microphone {
  // At the device's own rate, since Firefox joins a microphone to no other.
  context = new AudioContext();

  /** Calls `onSound` with each few hundredths of a second, and their level from 0 to 1. */
  async open(onSound, onLost) {
    const audio = { channelCount: 1, echoCancellation: true };
    this.stream = await navigator.mediaDevices.getUserMedia({ audio });
    this.stream.getTracks()[0].onended = onLost;
    await this.context.audioWorklet.addModule("../aac/sound/capture.js");
    this.capture = new AudioWorkletNode(this.context, "capture", { numberOfOutputs: 0 });
    this.capture.port.onmessage = ({ data }) => {
      const samples = Int16Array.from(data, (value) => Math.max(-1, Math.min(1, value)) * 32767);
      const peak = data.reduce((most, value) => Math.max(most, value), 0);
      onSound(samples.buffer, Math.min(1, Math.sqrt(peak)));
    };
    this.source = this.context.createMediaStreamSource(this.stream);
    this.source.connect(this.capture);
    await this.context.resume();
  }

  close() {
    this.source?.disconnect();
    this.capture?.port.close();
    this.stream?.getTracks().forEach((track) => track.stop());
    this.source = this.capture = this.stream = null;
  }
}
