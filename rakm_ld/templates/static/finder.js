// Finds entries in the index of publishing/search.py, with the meanings of publishing/lexicon.py.
"use strict";

const SPELT = { ß: "ss", æ: "a", œ: "o", ø: "o", ł: "l", đ: "d", ʹ: "", ʺ: "", "♭": " flat ", "♯": " sharp " };
const ROMAN = { i: 1, v: 5, x: 10, l: 50 };
const LONGEST_PHRASE = 5; // words
const MOST_WORDS = 20;
// What a hit is worth, by how it was found.
const [CITED, EXACT, RELATED, BEGUN, INSIDE] = [14, 10, 8, 6, 4];

// "Händel", "Haendel" and "Handel" are all one, as in support/text.py.
function loose(text) {
  return text
    .toLowerCase()
    .replace(/[ßæœøłđʹʺ♭♯]/g, (letter) => SPELT[letter])
    .replace(/ä|ö|ü/g, "$&e")
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/([aou])e/g, "$1");
}

function arabic(word) {
  if (!/^[ivxl]+$/.test(word)) return word;
  const digits = [...word].map((letter) => ROMAN[letter]);
  return String(digits.reduce((sum, digit, at) => sum + (digit < digits[at + 1] ? -digit : digit), 0));
}

// How many letters must be added, dropped, replaced or swapped.
function distance(a, b) {
  let [before, last] = [[], Array.from({ length: b.length + 1 }, (_, at) => at)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(last[j] + 1, row[j - 1] + 1, last[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], before[j - 2] + 1);
    }
    [before, last] = [last, row];
  }
  return last[b.length];
}

// Hits are maps from an entry's number to its score. A second way to an entry adds a little.
function either(hits) {
  const found = new Map();
  for (const own of hits) {
    for (const [at, score] of own) found.set(at, found.has(at) ? Math.max(score, found.get(at)) + 0.05 : score);
  }
  return found;
}

function all([first, ...others]) {
  const found = new Map();
  for (const [at, score] of first) {
    if (others.every((own) => own.has(at))) found.set(at, others.reduce((sum, own) => sum + own.get(at), score));
  }
  return found;
}

function worth(hits, change) {
  return new Map([...hits].map(([at, score]) => [at, change(score)]));
}

class Finder {
  constructor({ entries, postings, lexicon, idle }) {
    this.entries = entries;
    this.postings = new Map(Object.entries(postings));
    this.lexicon = new Map(Object.entries(lexicon));
    this.idle = new Set(idle);
    const tokens = [...this.postings.keys()];
    this.words = tokens.filter((token) => /^\p{L}+$/u.test(token));
    this.names = tokens.filter((token) => token[0] === "@").map((token) => token.slice(1));
    this.concepts = [...this.lexicon.keys()].filter((phrase) => !phrase.includes(" "));
  }

  // The query as terms, each with the words as typed and the entries that have it.
  terms(query) {
    const spelt = query.normalize("NFC").replace(/(?<=\b[a-g])#/gi, "♯").replace(/(?<=\d)(st|nd|rd|th)\b/g, "");
    const typed = (spelt.match(/\p{N}+|[\p{L}\p{M}]+|[♭♯]/gu) ?? []).slice(0, MOST_WORDS);
    const words = typed.map((word) => loose(word).trim());
    const terms = [];
    for (let at = 0; at < words.length; ) {
      const [length, term] = this.phrase(words.slice(at, at + LONGEST_PHRASE)) ?? [1, this.word(words[at])];
      terms.push({ text: typed.slice(at, at + length).join(" "), ...term });
      at += length;
    }
    return terms;
  }

  // The numbers of the entries that have every term and every token of the filters, best first.
  find(terms, filters = []) {
    const needed = terms.every((term) => term.isIdle) ? terms : terms.filter((term) => !term.isIdle);
    const groups = [...needed.map((term) => term.hits), ...filters.map((token) => this.having(token, 0))];
    if (!groups.length) return [...this.entries.keys()];
    const idle = terms.filter((term) => !needed.includes(term));
    const asksMedium = terms.some((term) => term.isMedium) || filters.some((token) => token.startsWith("medium="));
    // A work comes before its parts, and a piano sonata before a sonata for violin and piano.
    const rank = ([at, score]) => {
      const [depth, media] = this.entries[at].slice(4);
      const bonus = idle.reduce((sum, term) => sum + (term.hits.get(at) ?? 0), 0);
      return [at, score + bonus / 4 - depth * 1.5 - (asksMedium ? Math.min(media, 8) / 2 : 0)];
    };
    return [...all(groups)].map(rank).sort((a, b) => b[1] - a[1] || a[0] - b[0]).map(([at]) => at);
  }

  having(token, score) {
    return new Map((this.postings.get(token) ?? []).map((at) => [at, score]));
  }

  // The longest run of first words that belong together: "Hob. III:77", "J. S.", "C minor".
  phrase(words) {
    for (let length = words.length; length > 1; length--) {
      const [first, ...rest] = words.slice(0, length);
      const siglum = this.lexicon.get(first)?.some(([token]) => token === "op") ? "op" : first;
      const numbers = rest.filter((word, at) => at === rest.length - 1 || word.length === 1 || !this.idle.has(word));
      const cited = ["#" + siglum, ...numbers.map(arabic)].join(" ");
      if (this.postings.has(cited)) return [length, { hits: this.having(cited, CITED) }];
      const phrase = [first, ...rest].join(" ");
      const initials = `@${first}${rest.join("")}`;
      if (initials.length === length + 1 && this.postings.has(initials)) return [length, { hits: this.having(initials, EXACT) }];
      if (this.lexicon.has(phrase)) {
        // A title may hold the words themselves, but a lone letter or number proves nothing.
        const literal = first.length > 1 ? all([first, ...rest].map((word) => this.having(word, 0))) : [];
        const hits = either([this.meant(phrase), worth(literal, () => INSIDE)]);
        return [length, { hits, isMedium: this.means(phrase, "medium=") }];
      }
    }
    return null;
  }

  means(phrase, facet) {
    return (this.lexicon.get(phrase) ?? []).some(([token]) => token.startsWith(facet));
  }

  meant(phrase) {
    const meanings = this.lexicon.get(phrase) ?? [];
    const score = (tokens) => (tokens.length === 1 && /[=#]/.test(tokens[0]) ? EXACT + 1 : RELATED);
    return either(meanings.map((tokens) => worth(all(tokens.map((token) => this.having(token, 0))), () => score(tokens))));
  }

  // As it stands, in a title, a name or the vocabularies.
  exactly(word) {
    const number = arabic(word);
    const own = [word, number, `@${word}`].map((token) => this.having(token, EXACT));
    return either([...own, this.having(`#${number}`, CITED), this.meant(word)]);
  }

  // Numbers and very short words must be whole; a longer word may be a piece of one, a compound, or mistyped.
  word(word) {
    const exact = this.exactly(word);
    const term = { hits: exact, isIdle: this.idle.has(word), isMedium: this.means(word, "medium=") };
    if (term.isIdle || word.length < 3 || /^\d/.test(word)) return term;
    const isKnown = this.lexicon.has(word) || this.postings.has(`@${word}`);
    const compound = isKnown ? null : this.compound(word);
    const pieces = this.words.filter((own) => (word.length > 3 ? own.includes(word) : own.startsWith(word)));
    const begun = isKnown ? [] : [...this.names, ...this.concepts].filter((own) => own.startsWith(word));
    const hits = either([
      exact,
      compound?.hits ?? [],
      ...pieces.map((own) => this.having(own, own.startsWith(word) ? BEGUN : INSIDE)),
      ...begun.map((own) => worth(this.exactly(own), () => BEGUN)),
    ]);
    if (hits.size || isKnown || compound) return { ...term, ...compound, hits };
    const near = either(this.nearest(word).map((own) => this.exactly(own)));
    return { ...term, hits: near, isForgiven: near.size > 0 };
  }

  // "Violinkonzert", "Flötensonaten", "Orgelwerke": a concept, and then any word.
  compound(word) {
    for (let end = word.length - 3; end >= 3; end--) {
      const head = word.slice(0, end);
      const concept = [head, head.replace(/[ns]$/, "")].find((own) => this.lexicon.has(own));
      const tail = concept && this.word(word.slice(end));
      if (!tail || !(tail.isIdle || tail.hits.size || this.lexicon.has(word.slice(end)))) continue;
      const hits = tail.isIdle ? this.meant(concept) : worth(all([this.meant(concept), tail.hits]), (sum) => sum / 2);
      return { hits, isMedium: this.means(concept, "medium="), isForgiven: tail.isForgiven };
    }
    return null;
  }

  nearest(word) {
    if (word.length < 4 || word.length > 40) return [];
    const most = word.length < 7 ? 1 : 2;
    const likely = [...this.words, ...this.names, ...this.concepts].filter((own) => Math.abs(own.length - word.length) <= most);
    const distances = likely.map((own) => distance(word, own));
    const least = distances.reduce((a, b) => Math.min(a, b), most);
    return likely.filter((_, at) => distances[at] === least);
  }
}
