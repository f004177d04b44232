// The folder holds `pgdata`, the `password`, the `port` and the server's lock. Its layout is a storage format.
import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import {
  access,
  chmod,
  constants,
  lchown,
  mkdir,
  readdir,
  readFile,
  realpath,
  rename,
  rm,
  stat,
  writeFile,
} from "node:fs/promises";
import { dirname, join } from "node:path";
import { type Account, accountFor, firstClosedFolder } from "./account.js";
import { freePort } from "./freePort.js";
import { embeddedFailure, postgresPrograms, type RunProgram } from "./programs.js";
import { SERVER_LOCK, takeServerLock } from "./serverLock.js";

const SETTINGS = {
  listen_addresses: "127.0.0.1",
  unix_socket_directories: "",
  fsync: "on",
  shared_buffers: "256MB",
  work_mem: "16MB",
  random_page_cost: "1.1",
  // The log is never rotated, and must not keep users' data.
  log_checkpoints: "off",
  log_min_error_statement: "panic",
  log_error_verbosity: "terse",
};

// A client that knocks while the server starts is told so as a FATAL, which is no cause.
const CAUSE_IN_LOG = /(?<=(FATAL|PANIC): +)(?!the database system is)\S.*/g;

/** A Postgres cluster in a folder. Callers hold the folder's lock while they create, start or stop it. */
export class Cluster {
  private constructor(
    readonly folder: string,
    private readonly account: Account | undefined,
    private readonly runProgram: RunProgram,
  ) {}

  static async at(path: string): Promise<Cluster> {
    const account = await accountFor(path);
    const closed = account && (await firstClosedFolder(dirname(path), account));
    if (closed) throw closedFolder(path, closed, account);
    const entries = await readdir(path).catch((): string[] => []);
    if (
      !entries.includes("password") &&
      entries.some((name) => ![".lock", SERVER_LOCK, "lost+found"].includes(name))
    ) {
      throw embeddedFailure(
        `${path} holds other files than a tourgraph database; choose an empty folder with --data-dir.`,
      );
    }
    await mkdir(path, { recursive: true }).catch((error) => {
      throw embeddedFailure(
        `Cannot create the data folder ${path} (${error.code}); choose another with --data-dir.`,
      );
    });
    await access(path, constants.W_OK).catch(() => {
      throw embeddedFailure(
        `The data folder ${path} is not writable by this user; choose another with --data-dir.`,
      );
    });
    const folder = await realpath(path);
    const closedBehindLink = account && (await firstClosedFolder(dirname(folder), account));
    if (closedBehindLink) throw closedFolder(path, closedBehindLink, account);
    return new Cluster(folder, account, await postgresPrograms(folder, account));
  }

  /** Undefined where no server claims to run. */
  async url(): Promise<string | undefined> {
    const { port } = await this.server();
    return (
      port && `postgres://postgres:${await this.read("password")}@127.0.0.1:${port}/postgres?sslmode=disable`
    );
  }

  get portFile(): string {
    return this.file("port");
  }

  /** On the port that it last had, unless that is taken. */
  async start(): Promise<void> {
    const lock = await takeServerLock(this.file(SERVER_LOCK));
    if (!lock) {
      throw embeddedFailure(
        `The data folder ${this.folder} is in use by a Postgres that this process cannot reach, as in another container. ` +
          "Stop that one first, or let both share a Postgres through DATABASE_URL.",
      );
    }
    try {
      if (this.account) await lock.chown(this.account.uid, this.account.gid);
      if (!existsSync(this.file("pgdata"))) await this.create();
      await this.takeOwnership();
      await this.forgetDeadServer();
      await this.launch(lock.fd);
    } finally {
      await lock.close();
    }
  }

  async stop(): Promise<void> {
    // A container that shares only the network would signal whatever has that process id in it.
    if (await this.isServerMissing()) return;
    await this.runProgram("pg_ctl", ["stop", "-w", "-t", "600", "-m", "fast", "-D", "pgdata"]);
  }

  /** A copy of the folder has the same port and password, but is another database. */
  isServedFrom(dataDirectory: string): boolean {
    return join(dataDirectory) === this.file("pgdata");
  }

  /** Built under another name, so that a first start that is cut short leaves nothing half made. */
  private async create(): Promise<void> {
    const draft = this.file("pgdata.new");
    await rm(draft, { recursive: true, force: true });
    await this.write("password", randomBytes(24).toString("hex"));
    await this.write(".gitignore", "*\n");
    await this.takeOwnership();
    const auth = ["--username=postgres", "--auth=scram-sha-256", "--pwfile=password"];
    await this.runProgram("initdb", ["-D", "pgdata.new", "--encoding=UTF8", "--locale=C", ...auth]);
    await rename(draft, this.file("pgdata"));
  }

  /** A restored copy may have lost its owner and its modes. */
  private async takeOwnership(): Promise<void> {
    if (this.account && (await stat(this.folder)).uid !== this.account.uid) {
      for (const name of [...(await readdir(this.folder, { recursive: true })), ""]) {
        await lchown(this.file(name), this.account.uid, this.account.gid);
      }
    }
    await chmod(this.folder, 0o700);
    if (existsSync(this.file("pgdata"))) await chmod(this.file("pgdata"), 0o700);
  }

  private async launch(lockFd: number): Promise<void> {
    const port = await freePort(Number(await this.read("port").catch(() => 0)));
    const settings = Object.entries({ ...SETTINGS, port }).map(([name, value]) => `-c ${name}=${value}`);
    const readLog = (): Promise<string> => readFile(this.file("postgres.log"), "utf8").catch(() => "");
    const earlierLog = await readLog();
    try {
      const where = ["-D", "pgdata", "-l", "postgres.log"];
      await this.runProgram(
        "pg_ctl",
        ["start", "-w", "-t", "600", ...where, "-o", settings.join(" ")],
        lockFd,
      );
    } catch (error) {
      const cause = (await readLog()).slice(earlierLog.length).match(CAUSE_IN_LOG)?.at(-1);
      throw cause
        ? embeddedFailure(`The embedded database in ${this.folder} did not start: ${cause}.`)
        : error;
    }
    await this.write("port", String(port));
  }

  /** Postgres trusts its pid file while that process exists, even as a zombie or as some other program. */
  private async forgetDeadServer(): Promise<void> {
    if (await this.isServerMissing()) await rm(this.file("pgdata/postmaster.pid"), { force: true });
  }

  /** The pid file names no Postgres that this process can see. False where the system does not tell. */
  private async isServerMissing(): Promise<boolean> {
    const { pid } = await this.server();
    const status = await readFile(`/proc/${pid}/stat`, "utf8").catch(() => "");
    return existsSync("/proc/self/stat") && !/\(postgres\) [^Z]/.test(status);
  }

  private async server(): Promise<{ pid?: string; port?: string }> {
    const [pid, , , port] = (await this.read("pgdata/postmaster.pid").catch(() => "")).split("\n");
    return { pid: pid || undefined, port };
  }

  private file(name: string): string {
    return join(this.folder, name);
  }

  private async read(name: string): Promise<string> {
    return (await readFile(this.file(name), "utf8")).trim();
  }

  private async write(name: string, content: string): Promise<void> {
    await writeFile(this.file(name), content, { mode: 0o600, flush: true });
    if (this.account) await lchown(this.file(name), this.account.uid, this.account.gid);
  }
}

function closedFolder(path: string, closed: string, account: Account): Error {
  return embeddedFailure(
    `Postgres cannot run as root, and ${account.name} cannot enter ${closed} to reach ${path}. ` +
      `Run \`chmod o+x ${closed}\`, or pass --data-dir /var/lib/tourgraph, or set DATABASE_URL.`,
  );
}
