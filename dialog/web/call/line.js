// The WebSocket of one call. If it drops, the call is taken up again where it was.

const RETRY_MS = [200, 500, 1000, 2000, 4000, 8000];
const HUNG_UP = 1000;
const FINAL_CODES = [1001, 1008, 1013];

export class Line {
  /** `on` has a handler for each type of message, and `sound`, `dropped` and `closed`. */
  constructor(query, on) {
    Object.assign(this, { query, on, failures: 0, turn: 0, unanswered: [] });
    this.connect();
  }

  connect() {
    if (this.isOver) return;
    const address = new URL(`../api/call?${new URLSearchParams(this.query)}`, location.href);
    address.protocol = address.protocol.replace("http", "ws");
    this.socket = new WebSocket(address);
    this.socket.binaryType = "arraybuffer";
    this.socket.onmessage = ({ data }) =>
      typeof data === "string" ? this.receive(JSON.parse(data)) : this.on.sound(data);
    this.socket.onclose = ({ code }) => this.retry(code);
  }

  receive(message) {
    if (message.type === "ready") {
      Object.assign(this, { isReady: true, failures: 0 });
      this.query.session = message.session;
      this.unanswered.forEach((turn) => this.send(turn));
    } else if (message.type === "reply" && message.turn !== undefined) {
      this.turn = message.turn;
      this.unanswered.shift();
    } else if (message.type === "error") {
      this.unanswered = [];
    }
    this.on[message.type]?.(message);
  }

  retry(code) {
    this.isReady = false;
    if (FINAL_CODES.includes(code) || this.failures >= RETRY_MS.length) {
      this.on.closed(code);
      return;
    }
    // With its number, a turn that the server had already taken is not taken twice.
    this.unanswered.forEach((turn, index) => (turn.turn = this.turn + 1 + index));
    this.on.dropped();
    setTimeout(() => this.connect(), RETRY_MS[this.failures++]);
  }

  say(text) {
    this.unanswered.push({ type: "text", text });
    this.send(this.unanswered.at(-1));
  }

  send(message) {
    if (!this.isReady) return;
    this.socket.send(message instanceof ArrayBuffer ? message : JSON.stringify(message));
  }

  hangUp() {
    Object.assign(this, { isOver: true, isReady: false });
    this.socket.onmessage = this.socket.onclose = null;
    this.socket.close(HUNG_UP);
  }
}
