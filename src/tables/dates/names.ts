/** January first. Each is also known by its first three letters or more. */
const MONTHS = [
  "january february march april may june july august september october november december",
  "januar|janner februar marz|maerz|mrz april mai juni juli august september oktober november dezember",
  "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre",
  "enero febrero marzo abril mayo junio julio agosto septiembre|setiembre octubre noviembre diciembre",
  "janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro",
  "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
  "januari februari maart|mrt april mei juni juli augustus september oktober november december",
];

/** Monday first. Each is also known by its first two letters or more. */
const WEEKDAYS = [
  "monday tuesday wednesday|weds thursday friday saturday sunday",
  "montag dienstag mittwoch donnerstag freitag samstag|sonnabend sonntag",
  "lundi mardi mercredi jeudi vendredi samedi dimanche",
  "lunes martes miercoles jueves viernes sabado domingo",
  "segunda terca quarta quinta sexta sabado domingo",
  "lunedi martedi mercoledi giovedi venerdi sabato domenica",
  "maandag dinsdag woensdag donderdag vrijdag zaterdag zondag",
  "星期一|周一 星期二|周二 星期三|周三 星期四|周四 星期五|周五 星期六|周六 星期日|星期天|周日",
  "月曜日 火曜日 水曜日 木曜日 金曜日 土曜日 日曜日",
];

/** Lower case, with no accents and no full-width forms. */
export function plainLetters(text: string): string {
  return text.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The places in their lists of the names that start with each text. */
function byStart(languages: readonly string[], shortest: number): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (const language of languages) {
    language.split(" ").forEach((names, place) => {
      for (const name of names.split("|")) {
        for (let length = /^[a-z]/.test(name) ? shortest : 1; length <= name.length; length++) {
          const start = name.slice(0, length);
          places.set(start, [...new Set([...(places.get(start) ?? []), place])]);
        }
      }
    });
  }
  return places;
}

const MONTHS_BY_START = byStart(MONTHS, 3);
const WEEKDAYS_BY_START = byStart(WEEKDAYS, 2);

/** January is 1. `word` is in plain letters. */
export function monthNamed(word: string): number | undefined {
  const places = MONTHS_BY_START.get(word);
  return places?.length === 1 ? places[0] + 1 : undefined;
}

/** The weekdays that a word in plain letters can mean: "di" is two, by language. 0 is Monday. */
export function weekdaysNamed(word: string): readonly number[] {
  return WEEKDAYS_BY_START.get(word) ?? [];
}

/** The weekday that a text such as "Mon", "mercredi" or "周三" surely names. 0 is Monday. */
export function weekdayNamed(text: string): number | undefined {
  const weekdays = weekdaysNamed(plainLetters(text.trim()).replace(/\.$|[- ]feira$/, ""));
  return weekdays.length === 1 ? weekdays[0] : undefined;
}
