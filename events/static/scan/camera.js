// Reads QR codes from the camera, with zxing-wasm or else the browser's own detector.

import { $ } from "./screen.js";

const FRAME_MS = 120;
const GONE_FRAMES = 16; // a badge must leave the picture for this long to be read again
const WIDEST = 960;
const INSTEAD = "Type the code, or use a USB scanner.";

export class Camera {
  #video = $("video");
  #canvas = document.createElement("canvas").getContext("2d", { willReadFrequently: true });
  #last = { code: null, missed: 0 };

  constructor({ onCode, isWanted }) {
    Object.assign(this, { onCode, isWanted });
  }

  async start() {
    if (!navigator.mediaDevices) return explain(`The camera needs HTTPS. ${INSTEAD}`);
    const decode = await decoder();
    if (!decode) return explain(`This server was installed without its QR decoder. ${INSTEAD}`);
    // Phones stop the camera while the page is out of sight.
    document.addEventListener("visibilitychange", () => document.hidden || this.#open());
    await this.#open();
    for (;;) {
      await new Promise((resolve) => setTimeout(resolve, FRAME_MS));
      if (this.isWanted()) await this.#look(decode);
    }
  }

  /** The badge in view counts as new. */
  forget() {
    this.#last.code = null;
  }

  async #open() {
    navigator.wakeLock?.request().catch(() => {});
    try {
      if (!this.#video.srcObject?.active) {
        const video = { facingMode: "environment", width: { ideal: 1280 } };
        this.#video.srcObject = await navigator.mediaDevices.getUserMedia({ video });
      }
      await this.#video.play();
      explain("Point the camera at a badge", false);
    } catch (error) {
      const isDenied = error.name === "NotAllowedError";
      const cause = isDenied ? "Allow the camera for this page, then reload." : "No camera is available.";
      explain(`${cause} ${INSTEAD}`);
    }
  }

  async #look(decode) {
    const { videoWidth, videoHeight, readyState } = this.#video;
    if (!videoWidth || readyState < HTMLMediaElement.HAVE_CURRENT_DATA) return;
    const scale = Math.min(1, WIDEST / Math.max(videoWidth, videoHeight));
    const [width, height] = [videoWidth, videoHeight].map((side) => Math.round(side * scale));
    Object.assign(this.#canvas.canvas, { width, height });
    this.#canvas.drawImage(this.#video, 0, 0, width, height);
    const code = await decode(this.#canvas.getImageData(0, 0, width, height)).catch(() => null);
    if (code && (code !== this.#last.code || this.#last.missed > GONE_FRAMES)) this.onCode(code);
    if (code) this.#last = { code, missed: 0 };
    else this.#last.missed += 1;
  }
}

async function decoder() {
  try {
    // Without locateFile, the library would fetch its wasm from a CDN.
    const locateFile = (name) => new URL(`decoder/${name}`, import.meta.url).href;
    await ZXingWASM.prepareZXingModule({ overrides: { locateFile }, fireImmediately: true });
    const options = { formats: ["QRCode"], maxNumberOfSymbols: 1 };
    return async (image) => (await ZXingWASM.readBarcodes(image, options))[0]?.text;
  } catch {
    const formats = await window.BarcodeDetector?.getSupportedFormats();
    if (!formats?.includes("qr_code")) return null;
    const detector = new BarcodeDetector({ formats: ["qr_code"] });
    return async (image) => (await detector.detect(image))[0]?.rawValue;
  }
}

function explain(text, isBlind = true) {
  $("#hint").textContent = text;
  $("#stage").classList.toggle("blind", isBlind);
}
