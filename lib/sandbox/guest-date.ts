/**
 * Runs once inside QuickJS, which asks the host for its clock and its time zone. It puts a `Date` in
 * place that is in UTC and stands still, and gives the function that sets it to a day.
 */
export const GUEST_DATE = String.raw`(() => {
  const HostDate = Date;
  const { prototype, UTC } = HostDate;
  const { getTime, toUTCString, toISOString } = prototype;
  let now = NaN;

  const define = (target, name, value) =>
    Object.defineProperty(target, name, { value, writable: true, configurable: true });

  // A text without a zone is read as UTC. If it names a zone itself, that zone comes later and wins.
  function parse(value) {
    const text = String(value);
    const [, day, time, zone] =
      /^((?:[+-]\d\d)?\d{4}(?:-\d\d){0,2})(T[\d:.,]+)?(Z|[+-]\d\d(?::?\d\d)?)?$/.exec(text) ?? [];

    return HostDate.parse(day ? day + (time ?? "T00:00") + (zone ?? "Z") : "UTC " + text);
  }

  function timeOf(parts) {
    if (parts.length !== 1) return parts.length === 0 ? now : UTC(...parts);

    const [given] = parts;
    if (given instanceof HostDate) return getTime.call(given);

    const value = Object(given) === given ? (given.valueOf?.() ?? given) : given;
    return typeof value === "string" || Object(value) === value ? parse(value) : value;
  }

  function FixedDate(...parts) {
    return new.target
      ? Reflect.construct(HostDate, [timeOf(parts)], new.target)
      : new HostDate(now).toString();
  }

  FixedDate.prototype = prototype;
  define(prototype, "constructor", FixedDate);
  define(globalThis, "Date", FixedDate);

  for (const [name, value] of Object.entries({ name: "Date", UTC, parse, now: () => now }))
    define(FixedDate, name, value);

  for (const name of Object.getOwnPropertyNames(prototype)) {
    if (/^[gs]etUTC/.test(name)) define(prototype, name.replace("UTC", ""), prototype[name]);
  }

  define(prototype, "getTimezoneOffset", function () { return getTime.call(this) * 0 + 0; });
  define(prototype, "getYear", function () { return this.getUTCFullYear() - 1900; });
  define(prototype, "setYear", function (given) {
    const year = Math.trunc(given);
    return this.setUTCFullYear(year >= 0 && year < 100 ? year + 1900 : year);
  });

  // Each as QuickJS words it on a host in UTC.
  function wordings(date) {
    const [weekday, day, monthName, year, time] = toUTCString.call(date).split(/,? /);
    const [month] = toISOString.call(date).match(/\d\d(?=-\d\dT)/);
    const hours = date.getUTCHours();

    const DateString = [weekday, monthName, day, year].join(" ");
    const TimeString = time + " GMT+0000";
    const LocaleDateString = [month, day, year].join("/");
    const LocaleTimeString =
      String(hours % 12 || 12).padStart(2, "0") + time.slice(2) + (hours < 12 ? " AM" : " PM");

    return {
      String: DateString + " " + TimeString, DateString, TimeString,
      LocaleString: LocaleDateString + ", " + LocaleTimeString, LocaleDateString, LocaleTimeString,
    };
  }

  for (const name of Object.keys(wordings(new HostDate(0)))) {
    define(prototype, "to" + name, function () {
      return Number.isNaN(getTime.call(this)) ? "Invalid Date" : wordings(this)[name];
    });
  }

  return (day) => { now = parse(day); };
})()`;
