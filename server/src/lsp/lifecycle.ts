// Which messages the protocol allows before `initialize` and after `shutdown`.
import { ErrorCodes, Message, ResponseError } from "vscode-languageserver";
import type { Connection, ConnectionOptions } from "vscode-languageserver";

const REFUSED = "sectional/refused";

const REFUSALS = {
  starting: [ErrorCodes.ServerNotInitialized, "Send initialize first."],
  serving: [ErrorCodes.InvalidRequest, "Send initialize only once."],
  "shut down": [ErrorCodes.InvalidRequest, "The server has shut down."],
} as const;

/** Stands before every handler, the library's own among them, so that none has to ask. */
export class Lifecycle {
  phase: keyof typeof REFUSALS = "starting";

  readonly options: ConnectionOptions = {
    messageStrategy: {
      handleMessage: (message, next) => {
        if (Message.isRequest(message) && !this.#admits(message.method)) {
          return next({ ...message, method: REFUSED, params: undefined } as Message);
        }
        const isDropped = Message.isNotification(message) && this.phase !== "serving" && message.method !== "exit";
        return isDropped ? undefined : next(message);
      },
    },
  };

  attach(connection: Connection): void {
    connection.onRequest(REFUSED, () => {
      const [code, message] = REFUSALS[this.phase];
      throw new ResponseError(code, message);
    });
    connection.onShutdown(() => void (this.phase = "shut down"));
  }

  #admits(method: string): boolean {
    return this.phase === (method === "initialize" ? "starting" : "serving");
  }
}
