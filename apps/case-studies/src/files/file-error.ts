import { InputError } from "@penstock/numerics";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder. Check the path",
  EACCES: "permission is denied. Check who may use it",
  EPERM: "permission is denied. Close any program that has it open",
  EBUSY: "it is in use. Close the program that has it open",
  EISDIR: "it is a folder. Name a file",
  ENOTDIR: "a part of that path is a file, not a folder. Check the path",
  EEXIST: "it is a file, not a folder. Choose another path",
  ENOSPC: "the disk is full. Free some space",
  EROFS: "the disk is read-only. Choose another path",
};

/** The file system's refusal in the user's terms. Any other error is passed on. */
export function fileError(error: unknown, action: "read" | "write", path: string): unknown {
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!code || !syscall) return error;
  return new InputError(`Cannot ${action} ${path}: ${CAUSES[code] ?? `the system says ${code}. Check the path`}.`);
}
