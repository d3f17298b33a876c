// Finds commands that run what they download or decode. Every pattern is bounded, or is tried once on a short piece.
const any = (words: string) => `(?:${words.trim().split(/\s+/).join("|").replaceAll("~", " ")})`;
const pattern = (source: string, flags = "") => new RegExp(source, flags);

const END = "(?:\\.exe)?(?![\\w/-]|\\.\\w)";
const SHELL = any(
  "(?:ba|z|da|a|k|mk|c|tc|fi|rba)?sh pwsh powershell cmd iex invoke-expression \\$\\{?(?:shell|bash|0)\\}?",
);
const LANGUAGE = any(
  "python[\\d.]{0,5} py pypy3? node(?:js)? deno bun perl ruby php[\\d.]{0,3} lua rscript osascript tclsh",
);
const RUNNER = `(?:${SHELL}|${LANGUAGE})`;
const FLAGS = "(?: --?[\\w=-]{0,30}){0,6}";
const FOLDER = "(?:[\\w.~$/-]{0,60}/)?";
const DOWNLOADER =
  any(`curl wget2? fetch aria2c lwp-(?:request|download) lynx https? xh iwr irm invoke-webrequest
  invoke-restmethod start-bitstransfer certutil nc ncat netcat socat telnet tftp dig nslookup gh~(?:api|gist)
  aws~s3~cp gsutil~cat openssl~s_client`);
const DECODER = any(`base(?:64|32|nc) xxd uudecode openssl~(?:enc|base64|aes[\\w-]{0,12}) gpg`);
/** A command, and not its name in a sentence or a table, is followed by a flag, an address or a variable. */
const ARGUMENT = "[^|\\n]{0,80}?(?:(?<= )--?\\w|\\w\\.\\w|[/$]|localhost|:\\d)";
const SOURCE =
  any(`(?<![\\w.-])(?:${DOWNLOADER}|${DECODER})(?:\\.exe)?~${ARGUMENT} (?<![\\w.-])(?:curl|wget)~[\\w-]{1,60}~?$
  download(?:string|data)\\( frombase64string\\( urlopen\\( requests\\.get\\( b64decode\\( /dev/(?:tcp|udp)/`);
const HAS_SOURCE = pattern(SOURCE);
const TEXT_TRANSFORM = /^ ?(?:rev|tr \S{1,30} \S{1,30}) ?$/;

/** What may stand before the program that is run: `sudo -u root`, `env`, `A=1`. */
const WRAPPER = any("sudo doas su env exec command nohup time timeout nice setsid stdbuf busybox xargs ssh");
const LAUNCH = `[ ({&]{0,4}(?:(?:${FOLDER}${WRAPPER}(?: -[\\w-]{0,20}(?: [\\w.@{}-]{1,30})??| [\\d.]{1,6}s?| \\w{1,30}@[\\w.-]{1,60}){0,4}|\\w{1,40}=\\S{0,80}) ){0,4}(?:\\$\\((?:which|command -v) )?${FOLDER}`;
const STARTS_SHELL = pattern(`^${LAUNCH}${SHELL}${END}(?! [\\w./-]{1,100}\\.(?:sh|bash|ps1)\\b)`);
const STARTS_LANGUAGE = pattern(`^${LAUNCH}${LANGUAGE}${END}`);
/** With a program of its own, an interpreter takes its input as data. */
const HAS_PROGRAM = pattern(
  `^${FLAGS}(?: -(?:[a-z]{0,4}[cenpr]\\b|m)| --(?:eval|print)| (?:run )?[\\w./-]{1,100}\\.[a-z]{1,3}\\b)`,
);
const EVALUATES = /(?<![\w.])(?:exec|eval|system)\b|os\.system/;
const SOURCES_INPUT = /^ ?(?:source|\.) \/dev\/(?:stdin|fd\/0)|\beval \$/;

function runsItsInput(command: string): boolean {
  if (STARTS_SHELL.test(command) || SOURCES_INPUT.test(command)) return true;
  const start = STARTS_LANGUAGE.exec(command);
  if (!start) return false;
  const rest = command.slice(start[0].length);
  return !HAS_PROGRAM.test(rest) || EVALUATES.test(rest);
}

function pipesIntoRunner(line: string): boolean {
  // In a table's row, only an escaped bar is a pipe.
  const isRow = /^ ?\|.*[^\\]\| ?$/.test(line) && !line.includes("\\|") && !line.includes("://");
  if (isRow) return false;
  const commands = line.replaceAll("||", ";").split("|");
  const first = commands.findIndex((command) => HAS_SOURCE.test(command) || TEXT_TRANSFORM.test(command));
  return first >= 0 && commands.slice(first + 1).some(runsItsInput);
}

const TAKES_CODE = `(?<![\\w.-])(?:${RUNNER}${END}|eval|source|exec)`;
const INSIDE = `[^)\\n]{0,200}?${SOURCE}`;
const FETCHES = any(
  "urlopen requests\\.get fetch\\( b64decode atob\\( base64_decode file_get_contents\\(http uri\\.open open\\(http net::http",
);
const ONE_LINERS = [
  // bash <(curl …), sh -c "$(curl …)", eval `curl …`
  `(?:${TAKES_CODE}|(?<![^ ;&\`\\n])\\.)${FLAGS}(?: /dev/stdin)? ?(?:<{1,3} ?)?[<$]\\(${INSIDE}`,
  `(?:\\beval|${TAKES_CODE}${FLAGS} ?(?: -[ce]|<<<)) ?\`[^\`\\n]{0,200}?${SOURCE}`,
  `^\\$\\( ?${SOURCE}`,
  `\\b(?:iex|invoke-expression|scriptblock\\]::create) ?[$(][^\\n]{0,200}?${SOURCE}`,
  `\\b(?:exec|eval) ?\\(?[^ ;\\n]{0,60}(?: [^ ;\\n]{0,60})?(?<=[(.])${FETCHES}`,
  "\\.then\\( ?(?:\\(?\\w{1,20}\\)? ?=> ?)?eval\\b",
  `\\b(?:powershell|pwsh)${END}(?: [\\w-]{1,30}){0,8} -e[a-z]{0,14} [a-z\\d+/]{16}`,
  `\\b(?:deno run${FLAGS}|mshta|msiexec /i|uv run) https?://`,
  // A shell that takes its commands from a socket.
  `\\b${SHELL}${FLAGS} ?\\d?[<>]&? ?/dev/(?:tcp|udp)/`,
  `\\b(?:nc|ncat|netcat)(?: \\S{1,60}){0,4} -[ec] ${FOLDER}${SHELL}${END}`,
].map((source) => pattern(source, "m"));

const DOWNLOADS = pattern(`(?<![\\w.-])(?:${DOWNLOADER}|${DECODER})(?:\\.exe)? [^;|&\`\\n]{1,300}`, "g");
const SAVES = /^(?:wget|aria2c)| -[a-z]{0,6}o| --(?:output|remote-name)| -outfile|>/;
const SAVED_AS =
  /(?: -[a-z]{0,6}o ?| --output(?:-document)?[ =]| -outfile |> ?)([\w.~$/-]{1,200})|:\/\/[^ /]{1,100}(\/[\w./-]{1,200})/g;
const RUNS_FILE = pattern(
  `(?:${TAKES_CODE}${FLAGS} (?:< ?)?|(?:^|[;&\`] ?)(?:sudo |\\. )?(?=[.~]?/)|[;&] ?\\. )([\\w.~$/-]{1,200})`,
  "gm",
);
const ASSIGNS = pattern(`\\b(\\w{1,40}) ?= ?(?:\\$?\\(|\`) ?${SOURCE}`, "g");
const RUNS_VARIABLE = pattern(
  `(?:\\beval|\\biex|${TAKES_CODE}${FLAGS} ?(?: -[ce]|<<<)) ?\\$\\{?(\\w{1,40})|\\$\\{?(\\w{1,40})\\}? ?\\| ?${FOLDER}${SHELL}${END}`,
  "g",
);

const fileName = (path = "") => path.slice(path.lastIndexOf("/") + 1).replace(/\.$/, "");
const capturedBy = (found: RegExp, text: string) =>
  Array.from(text.matchAll(found), ([, one, other]) => fileName(one ?? other)).filter((name) =>
    /^\w/.test(name),
  );

/** It is put in a file or a variable, and that is run. */
function runsInTwoSteps(text: string): boolean {
  const saving = text.match(DOWNLOADS)?.filter((command) => SAVES.test(command)) ?? [];
  const files = new Set(saving.flatMap((command) => capturedBy(SAVED_AS, command)));
  const variables = new Set(capturedBy(ASSIGNS, text));
  return (
    (files.size > 0 && capturedBy(RUNS_FILE, text).some((name) => files.has(name))) ||
    (variables.size > 0 && capturedBy(RUNS_VARIABLE, text).some((name) => variables.has(name)))
  );
}

/** As a shell would read it: quotes and escapes within a word change nothing, and a command may go on in the next line. */
const asCommands = (text: string) =>
  text
    .replace(/\r\n?/g, "\n")
    .replace(/\$\{ifs\}|\$ifs\b|\\ ?\n|[^\S\n]/g, " ")
    .replace(/['"\u2018\u2019\u201c\u201d^*]|\\(?!\|)/g, "")
    .replace(/ {2,}/g, " ")
    .replace(/^[ >]+/gm, "")
    .replace(/\n(?<=\| ?\n)(?!\|)|\n(?=\|[^|\n]{1,200}$)/gm, " ")
    .replace(/(?:> ?)?>\(/g, "|");

/** `text` is in lower case. */
export function runsRemoteCode(text: string): boolean {
  const commands = asCommands(text);
  return (
    commands.split("\n").some((line) => line.includes("|") && pipesIntoRunner(line)) ||
    ONE_LINERS.some((each) => each.test(commands)) ||
    runsInTwoSteps(commands)
  );
}
