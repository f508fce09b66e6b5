// One script is both the page and its worker, so the file holds the libraries once.
import { config } from "zod";

// Zod would try to compile its checks with eval, which the page's policy forbids.
config({ jitless: true });

if (typeof document === "undefined") import("./worker/solver.js").then(({ serve }) => serve());
else import("./app.js").then(({ start }) => start());
