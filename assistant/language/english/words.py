"""The forms of English words: inflections, contractions, pronouns and labels."""

import re

from assistant.language.syntax.items import Kind


def _table(text: str) -> dict[str, str]:
    """Reads "a b = c, d = e f": each word on the left stands for what is on the right."""
    rows = (row.split(" = ") for row in re.split(r", |,?\n", text.strip()))
    return {word: right.strip() for left, right in rows for word in left.split()}


_IRREGULAR = _table("""
be = is are was were been being am 's, do = does did done doing, have = has had having
go = goes went gone going, take = takes took taken taking, give = gives gave given giving
get = gets got gotten getting, make = makes made making, send = sends sent sending
keep = keeps kept keeping, leave = leaves left leaving, come = comes came coming
begin = begins began begun beginning, bring = brings brought bringing, run = runs ran running
choose = chooses chose chosen choosing, lose = loses lost losing, hold = holds held holding
freeze = freezes froze frozen freezing, stick = sticks stuck sticking, tell = tells told telling
find = finds found finding, see = sees saw seen seeing, know = knows knew known, say = says said
think = thinks thought thinking, mean = means meant, sit = sits sat sitting, ring = rings rang
drive = drives drove driven driving, break = breaks broke broken breaking, deal = deals dealt
stand = stands stood standing, spend = spends spent spending, fall = falls fell fallen falling
overrun = overruns overran overrunning, forget = forgets forgot forgotten, shrink = shrinks shrank
understand = understands understood understanding, show = shows showed shown showing
become = becomes became, throw = throws threw thrown throwing, use = uses used using
""")


def inflect(stem: str) -> list[str]:
    """Every form of a verb or a noun. A few that English lacks do no harm."""
    if stem in _IRREGULAR:
        return [stem, *_IRREGULAR[stem].split()]
    if re.search("[^aeiou]y$", stem):
        return [stem, f"{stem[:-1]}ies", f"{stem[:-1]}ied", f"{stem}ing"]
    plural = f"{stem}es" if re.search("(s|x|ch|sh)$", stem) else f"{stem}s"
    roots = [stem.removesuffix("e")]
    if re.search("[^aeiou][aeiou][bdglmnpt]$", stem):
        roots.append(stem + stem[-1])
    return [stem, plural, *(root + ending for root in roots for ending in ("ed", "ing"))]


_NEGATED = "is are was were do does did has have had could would should must need"
_PRONOUNS = "i you we they he she it who what that there"

EXPANSIONS = (
    {f"{verb}{n}": f"{verb} not" for verb in _NEGATED.split() for n in ("n't", "nt")}
    | {
        f"{pronoun}'{short}": f"{pronoun} {full}"
        for pronoun in f"{_PRONOUNS} why how".split()
        for short, full in _table("d = would, ll = will, re = are, ve = have, m = am").items()
    }
    | _table("""
can't cant cannot cann't = can not, won't wont = will not, ain't aint = is not, s = 's
whats = what is, whos = who is, hows = how is, whys = why is, wheres = where is, whens = when is
thats = that is, theres = there is, shes = she is, hes = he is, im = i am, ive = i have
theyre = they are, lets let's = let us, gonna = going to, wanna = want to, gimme = give me
ll = will, d = would, ve = have, noone = nobody, whynot = why not, whatif = what if
howcome = how come, wy wh whay whyy = why, u = you, ur = your, r = are, pls plz plse = please
thx ty = thanks, w/o wo = without, w = with, b4 bef = before, aft = after, abt = about
btw = by the way, btwn = between, til till untill = until, ot = overtime, mins min = minutes
hrs hr = hours, appt = appointment, sched = schedule, info = information, lvl = level
vs versus = rather than, smth sth = something, sb = someone, cos cuz coz bc = because, tho = though
teh th = the, nto = not, od = do, si = is, fo = of, ti = it, cn = can, wat wht = what
do'nt = do not, dosent doesent dosnt dosn't dosen't doens't doesen't does'nt = does not
is'nt = is not, shld = should
cld cud = could, wld = would, dun dne = done, tsk = task, jb = job, hw = how, thru = through
k okay = ok, yep yeah yup yea aye = yes, nope nah = no, n/a = not available, asap = urgently
& + = and, @ = at, -> => → = to, <-> ↔ = swap
– = -, ! = ., / = -, ？ = ?, = = is
""")
    | dict.fromkeys(";—", ",")
)

_ORDINALS = "first second third fourth fifth sixth seventh eighth ninth tenth"
KINDS = (
    dict.fromkeys(("it", "its", "this", "that"), (Kind.IT, 0))
    | dict.fromkeys(("she", "he", "her", "him", "his", "hers"), (Kind.PERSON, 0))
    | dict.fromkeys(("they", "them", "their", "theirs"), (Kind.PERSON, 0))
    | dict.fromkeys(("or", "nor"), (Kind.OR, 0))
    | {word: (Kind.ORDINAL, n) for n, word in enumerate(_ORDINALS.split(), start=1)}
)

ALSO_NAMES = frozenset(
    {"will", "may", "max", "mark", "hope", "grant", "chase", "bill", "pat", "sue", "rob", "drew"}
    | {"april", "june", "august", "dawn", "miles", "guy", "skip", "ty"}
)

_TASK_LABEL = (
    r"(?:tasks?|taks|tsak|tak|tsk|taske|jobs?|jbo|tickets?|work\s+order|wo|intervention)"
    r"|(?:visit|stop|call|order|appointment|customer|client|site|item)(?=\s*(?:#|no\b|number))"
    r"|(?:stop|order|appointment|customer|client|site|item|call|callout|delivery|booking)(?=\s*\d)"
    r"|t(?=[\s#-]*\d)"
)
_EMPLOYEE_LABEL = (
    r"employee|technician|tech|worker|engineer|driver|vehicle|van|mrs?\.?|ms\.?"
    r"|(?:truck|lorry|car|courier|veh)(?=[\s#]*\d)"
)
_NUMBER_LABEL = r"(?:#|no\b\.?|nr\b\.?|n°|num\b\.?|number\b|id\b)"
_LABEL = re.compile(
    rf"(?:(?:(?P<employee>{_EMPLOYEE_LABEL})|{_TASK_LABEL})(?![^\W\d_])[\s_-]*(?:{_NUMBER_LABEL}\s*)?"
    rf"|(?P<bare>#|no\.|n°|number\b)\s*(?=\d))(?=\S)",
    re.IGNORECASE,
)


def label_at(line: str, at: int) -> tuple[Kind, int] | None:
    match = _LABEL.match(line, at)
    if match is None:
        return None
    kind = Kind.EMPLOYEE if match["employee"] else Kind.RANK if match["bare"] else Kind.TASK
    return kind, match.end()


_SAVE = re.compile(
    r"(?:(?:ok|okay|now|then|please|pls|yes|great|good|and|let'?s|(?:can|could) (?:you|we|i)"
    r"|i(?: want|'d like| would like) to)[\s,]+)*(?:save|export|write out|write|store)"
    r"(?:\s+(?:(?:(?:the|this|that|my|our|these|those)\s+)?(?:new\s+|current\s+)?"
    r"(?:day and (?:the )?plan|plan|day|schedule|changes?|work|results?|files?|routes|version|one)"
    r"|it all|it|this|that|everything|all))?"
    r"(?:\s+(?:now|to (?:disk|a file|file|a new file)))?"
    r"(?:\s+(?:as|to|in|into|under)\s+(?P<named>.+?)|\s+(?P<bare>\".+\"|\S+?))??"
    r"(?:[\s,]+(?:please|pls|thanks))?[.?!]?",
    re.IGNORECASE,
)
# "save time?" is not about a file.
_NOT_FILES = frozenset({"time", "travel", "money", "fuel", "minutes", "as", "to", "in", "nothing"})


def save_target(line: str) -> str | None:
    match = _SAVE.fullmatch(" ".join(line.split()) if '"' not in line else line.strip())
    if match is None or (match["bare"] or "").lower() in _NOT_FILES:
        return None
    return (match["named"] or match["bare"] or "").strip("\"'“”")
