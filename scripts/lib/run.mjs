// Runs the workspace's tools.
import { spawnSync } from "node:child_process";
import { delimiter, join } from "node:path";
import { root } from "./workspace.mjs";

/** This process's environment, with the workspace's tools on the path. */
export function environment() {
  // During `npm install --global` these would send the workspace's own install to the global folder.
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_config_(global|location|prefix)$/i.test(name),
  );
  return {
    ...Object.fromEntries(inherited),
    PATH: `${join(root, "node_modules", ".bin")}${delimiter}${process.env.PATH}`,
    TURBO_TELEMETRY_DISABLED: "1",
  };
}

/** An argument as the Windows shell must be given it, so that a path with a space or an ampersand stays one word. */
export function quoteForWindows(argument) {
  if (/^[\w./:@-]+$/.test(argument)) return argument;
  // Backslashes escape only before a quote. The shell expands %NAME% even in quotes, so % steps out of them.
  const escaped = argument.replace(/(\\*)("|%|$)/g, (_, slashes, next) => {
    return `${slashes}${slashes}${{ '"': '""', "%": '"^%"' }[next] ?? ""}`;
  });
  return `"${escaped}"`;
}

/**
 * Runs a command from the root, and ends this process with the command's status if it fails.
 * With `quiet`, its output is shown only on failure, and on standard error.
 */
export function run(command, args, { quiet = false, cwd = root } = {}) {
  // On Windows, npx and the tools in node_modules/.bin are batch files.
  const shell = process.platform === "win32" && command !== process.execPath;
  const result = spawnSync(shell ? [command, ...args].map(quoteForWindows).join(" ") : command, shell ? [] : args, {
    cwd,
    env: environment(),
    stdio: quiet ? ["ignore", "pipe", "pipe"] : "inherit",
    maxBuffer: 2 ** 28,
    shell,
  });
  if (result.status === 0) return;
  if (result.error) console.error(`Could not run ${command}: ${result.error.message}`);
  else if (quiet) console.error(`${result.stdout}${result.stderr}`);
  process.exit(result.status ?? 1);
}
