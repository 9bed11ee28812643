import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Readable, Writable } from "node:stream";
import { pathToFileURL } from "node:url";

const CHROMIUM = process.env.ONRECORD_TEST_CHROMIUM ?? "chromium";

interface Message {
  id?: number;
  method?: string;
  params?: { request?: { url: string }; entry?: { level: string } };
  result?: unknown;
  error?: { message: string };
}

export interface View {
  width: number;
  height?: number;
  scheme?: "light" | "dark";
}

/** One tab of a headless Chromium, driven over its DevTools pipe. It can resolve no host name. */
export class Browser {
  /** What the present page asked for, and the errors that it logged or threw. */
  requests: string[] = [];
  errors: string[] = [];

  private readonly profile = mkdtempSync(join(tmpdir(), "onrecord-chromium-"));
  private readonly process = spawn(
    CHROMIUM,
    [
      "--headless",
      "--remote-debugging-pipe",
      "--disable-gpu",
      "--disable-background-networking",
      "--disable-dev-shm-usage",
      "--hide-scrollbars",
      "--host-resolver-rules=MAP * ~NOTFOUND",
      `--user-data-dir=${this.profile}`,
      // Chromium will not start its sandbox as root, which is who runs a container's tests.
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ],
    { stdio: ["ignore", "ignore", "ignore", "pipe", "pipe"] },
  );
  private readonly waiting = new Map<number | string, (message: Message) => void>();
  private sessionId?: string;
  private lastId = 0;

  static async start(): Promise<Browser> {
    const browser = new Browser();
    await once(browser.process, "spawn");
    browser.listen();
    const { targetId } = await browser.send<{ targetId: string }>("Target.createTarget", { url: "about:blank" });
    const attached = await browser.send<{ sessionId: string }>("Target.attachToTarget", { targetId, flatten: true });
    browser.sessionId = attached.sessionId;
    await Promise.all(["Page", "Runtime", "Log", "Network"].map((domain) => browser.send(`${domain}.enable`)));
    return browser;
  }

  async open(file: string, { width, height = 900, scheme = "light" }: View): Promise<void> {
    await this.send("Emulation.setDeviceMetricsOverride", { width, height, deviceScaleFactor: 1, mobile: false });
    await this.prefer(scheme);
    [this.requests, this.errors] = [[], []];
    const loaded = new Promise((resolve) => this.waiting.set("Page.loadEventFired", resolve));
    await this.send("Page.navigate", { url: pathToFileURL(file).href });
    await loaded;
  }

  async prefer(scheme: "light" | "dark"): Promise<void> {
    await this.send("Emulation.setEmulatedMedia", { features: [{ name: "prefers-color-scheme", value: scheme }] });
  }

  /** Runs `read` in the page, once the page has painted. */
  async read<Value>(read: () => Value): Promise<Value> {
    const painted = "new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))";
    const { result, exceptionDetails } = await this.send<{ result: { value: Value }; exceptionDetails?: object }>(
      "Runtime.evaluate",
      { expression: `${painted}.then(${read})`, awaitPromise: true, returnByValue: true },
    );
    if (exceptionDetails) throw new Error(JSON.stringify(exceptionDetails));
    return result.value;
  }

  async press(key: "Tab" | "Enter" | "ArrowRight" | "End"): Promise<void> {
    const event = { key, windowsVirtualKeyCode: { Tab: 9, Enter: 13, ArrowRight: 39, End: 35 }[key] };
    await this.send("Input.dispatchKeyEvent", { ...event, type: "keyDown", text: key === "Enter" ? "\r" : "" });
    await this.send("Input.dispatchKeyEvent", { ...event, type: "keyUp" });
  }

  async screenshot(): Promise<Buffer> {
    return Buffer.from((await this.send<{ data: string }>("Page.captureScreenshot")).data, "base64");
  }

  async stop(): Promise<void> {
    const exited = once(this.process, "exit");
    this.process.kill();
    await exited;
    rmSync(this.profile, { recursive: true, force: true, maxRetries: 10 });
  }

  private send<Result>(method: string, params: object = {}): Promise<Result> {
    const id = ++this.lastId;
    (this.process.stdio[3] as Writable).write(`${JSON.stringify({ id, method, params, sessionId: this.sessionId })}\0`);
    return new Promise((resolve, reject) =>
      this.waiting.set(id, ({ result, error }) =>
        error ? reject(new Error(`${method}: ${error.message}`)) : resolve(result as Result),
      ),
    );
  }

  private listen(): void {
    let partial = "";
    (this.process.stdio[4] as Readable).setEncoding("utf8").on("data", (chunk: string) => {
      const texts = (partial + chunk).split("\0");
      partial = texts.pop() ?? "";
      for (const message of texts.map((text) => JSON.parse(text) as Message)) {
        const { id, method = "", params } = message;
        if (method === "Network.requestWillBeSent") this.requests.push(params?.request?.url ?? "");
        if (params?.entry?.level === "error" || method === "Runtime.exceptionThrown")
          this.errors.push(JSON.stringify(params));
        this.waiting.get(id ?? method)?.(message);
      }
    });
  }
}
