// An audio worklet: hands the microphone's samples to the page, about 30 ms at a time.

const FRAME_SECONDS = 0.03;

registerProcessor(
  "capture",
  class extends AudioWorkletProcessor {
    frame = [];

    process([[samples]]) {
      if (samples) this.frame.push(...samples);
      if (this.frame.length >= sampleRate * FRAME_SECONDS) {
        this.port.postMessage(Float32Array.from(this.frame.splice(0)));
      }
      return true;
    }
  },
);
