import { expect, onTestFinished, test, vi } from "vitest"
import { startSite } from "../../../test/support/site.ts"
import { checkSmtpUrl } from "./smtp-url.ts"

test.each([
  ["mail.example.com:587", "must start with"],
  ['"smtp://user:hunter2@mail.example.com"', "must start with"],
  ["smtp://user:hunter2/x@mail.example.com", "%2F"],
  ["smtp://user:hunter2#x@mail.example.com", "%23"],
  ["smtp://user:12/hunter2@mail.example.com", "cuts its password short"],
  ["smtp://me@example.com:12?hunter2@mail.example.com", "cuts its password short"],
  ["smtp://user:#hunter2@mail.example.com", "cuts its password short"],
  ["smtp://user:hunter2@mail.example.com:port", "host and port"],
  ["smtp://user:hunter2@mail.example.com:99999", "host and port"],
  ["smtp://user:hunter2@", "host and port"],
  ["smtp://", "names no mail server"],
])("%s is refused, without its password", (url, cause) => {
  expect(() => checkSmtpUrl(url)).toThrow(cause)
  expect(() => checkSmtpUrl(url)).not.toThrow("hunter2")
})

test.each([
  "smtp://localhost",
  "SMTPS://me@example.com:p@ss:w%2Frd@mail.example.com:465/",
  "smtp://user:100%@[::1]:587?requireTLS=true&name=a@b",
  "smtps://user:password@mail.bücher.example",
])("%s passes", (url) => {
  expect(checkSmtpUrl(url)).toBeUndefined()
})

test("a site does not start with a URL that cannot work, and warns of a port that goes with the other scheme", async () => {
  onTestFinished(() => void vi.unstubAllEnvs())
  vi.stubEnv("SMTP_URL", "smtp://user:a/b@127.0.0.1")
  await expect(startSite()).rejects.toThrow("%2F")
  vi.stubEnv("SMTP_URL", "smtp://127.0.0.1:465")
  expect(JSON.stringify((await startSite()).logs)).toContain("needs smtps://")
  expect(checkSmtpUrl("smtps://mail.example.com:587")).toContain("needs smtp://")
})
