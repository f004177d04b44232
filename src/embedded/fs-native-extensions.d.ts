// Held at 1.5: version 1.6 has types of its own, but crashes Node 20 as it loads.
declare module "fs-native-extensions" {
  export function tryLock(fd: number): boolean;
}
