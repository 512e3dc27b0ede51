"""Classifies a material by its name. A name that is not known here may be masonry."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal

Kind = Literal["block", "brick", "other_masonry", "masonry", "finish", "not_masonry", "unknown"]
MASONRY: tuple[Kind, ...] = ("block", "brick", "other_masonry", "masonry")

# Phrases that one of their words would misclassify, each with the word that replaces it.
_MISLEADING = (
    (r"stone ?wool|steinwolle|steenwol|laine de (pierre|roche)", "insulation"),
    (r"cavity walls?(?! (insul|batt|slab|board|tie))", "wall"),
    (r"(wood|timber|fire) ?blocking", "timber"),
    (r"masonry (mortar|grout|tiles?|paint)\b", "mortar"),
    (
        r"(calcium )?sili[ck]ate? ?(board|platte)|sand lime (plaster|mortar|render)|lime sand (plaster|mortar|render)",
        "plaster",
    ),
)
_SILICATE = (
    r"kalksand|kalkzand|\bks\b|calcium ?silicate|sand ?lime|lime ?sand|silicate (brick|block)|sili[ck]o ?calca"
    r"|silikat(?!farbe|putz)|\bsilka\b|kalkkihiekka|vapenopisk|силикатн"
)
_CONCRETE = r"concrete|beton|hormigon|concreto|calcestruzzo"
# Words that may mean units of masonry: trade words, other languages' words, abbreviations and misspellings.
_SUGGESTIVE = (
    r"\bmas+[oa]n(?!ite)|\bchbs?\b|\b[ch]cb\b|\bbbm\b|pustak|harkko|(betong?|mur|h[au]l)sten|stenen\b|steine\b|tabicon"
    r"|tvarnic|zdivo"
    r"|\bbloq|\bbl[ck]+s?\b|besser|breeze|cinder|briket|batako|\bmurs? en agglo|muuraus|murwerk|кладк|블록|조적"
)
# Beside a word for concrete, these say that it is cast or is no wall of units.
_CAST = (
    r"\bcast\b|precast|situ\b|poured|\bcip\b|\brc\b|\btilt\b|shotcrete|screed|\bicf\b|\bform|panel|board|slab|\btiles?\b"
    r"|stahlbeton|ortbeton|sichtbeton|spannbeton|fertigteil|\bstb\b|bewehrt|\barm(e|ado|ato)\b|gewapend|gestort|prefab"
    r"|coule|banche|monolit|terasbetoni|paikalla|plasstopt|platsgjut|zelezobeton"
)
# Beside a word for concrete, these say nothing of what it is. Any other word may be one for block.
_PLAIN = re.compile(
    r"concrete|beton[gi]?|hormigon|concreto|calcestruzzo|reinforced|unreinforced|plain|structural|structure|normal"
    r"|weight|dense|heavy|grade|class|strength|psi|ksi|mpa|nw|nwc|fc|gr[ae]y|white|dark|smooth|exposed|finish(ed)?"
    r"|architectural|default|generic|general|material|undefined|walls?|wand|murs?|muro|foundation|footing|retaining"
    r"|core|shear|basement|exterior|interior|existing|new|waterproof|air|entrained|sand|cement|mix|mm|cm|in|de|en|with"
    r"|allgemein|standard|x[acdfs]|wu|[a-z]"
)
# The pattern for each kind; the first that matches decides. Names are in lower case, with no accents or punctuation.
_WORDS: tuple[tuple[Kind, str], ...] = (
    (
        "other_masonry",
        rf"{_SILICATE}|stone|pierre|piedra|pietra|naturstein|sandstein|kalkstein|bruchstein|natuursteen|porenbeton"
        r"|gasbeton|cellenbeton|beton cellulaire|\baac\b|aerated|air ?crete|ytong|adobe|glass (block|brick)"
        r"|gypsum block|granite|marble|hebel|thermalite|celcon|siporex|ga[sz]+o?beton|porebeton|porobeton|komorkow"
        r"|(hormigon|concreto|calcestruzzo) cel+ular|autoclav(ed|ad)|газобетон|пенобетон|加气"
        r"|lehm(ziegel|stein)|glasbaustein"
        r"|gips ?(diele|wandbauplatte|blok)|carreaux? de platre|(earth|mud|hemp|hempcrete|fly ?ash) (block|brick)",
    ),
    (
        "block",
        r"\bcmus?\b|concrete (masonry|block|brick)|beton(stein|block|steen)|parpaing|blocs? (de |en )?beton"
        r"|betonziegel|cement brick|(briques?|ladrillos?|tijolos?) (de |en )?(beton|hormigon|concreto|cemento)",
    ),
    (
        "brick",
        r"brick|brique|ziegel|backstein|klinker|ladrillo|matton|laterizi|baksteen|tijolo|\btegl|tiili|ceg[lł]a|cihl"
        r"|\bclay\b|terra ?cotta|poroton|porotherm|monomur|кирпич|砖",
    ),
    ("block", r"block|\bblks?\b|\bc m u\b|\bagglos?\b|\bblocs?\b|bloque|blocc|\bblocos?\b|blok|блок|砌块|ブロック"),
    (
        "masonry",
        r"masonry|maconnerie|mauer|metselwerk|mamposteria|albanileria|alvenaria|muratura|murverk|stein\b|steen\b",
    ),
    (
        "unknown",
        rf"{_SUGGESTIVE}|leichtbeton|light ?weight|beton leger|\bleca\b|bims|cellular|hollow|\bunits?\b|split face",
    ),
    (
        "not_masonry",
        rf"{_CONCRETE}|\bstuds?\b|steel|stahl|acier|acero|metal|alumin|timber|wood"
        r"|lumber|holz|\bbois\b|madera|legno|\bhout\b|\bosb\b|\bclt\b|gypsum|gips|gypse|plasterboard|drywall|wallboard"
        r"|sheathing|siding|\bglass\b|glazing|\bglas\b|\bverre\b|vidrio|insulation|dammung|isolation|isolant|isolatie"
        r"|aislamiento|\bbatt\b|wool|polystyr|\b[ex]ps\b|\bair\b|\bluft|\bcavity\b|membrane|vapou?r|furring",
    ),
    ("finish", r"plaster|render|stucco|putz|enduit|paint|mortar|mortel|mortier|grout|\btiles?\b|finish"),
)


def _words(name: str) -> str:
    """Returns the name in lower case, with no accents, digits or punctuation."""
    letters = "".join(char for char in unicodedata.normalize("NFD", name) if not "\u0300" <= char <= "\u036f")
    words = re.sub(r"[\W_0-9]+", " ", unicodedata.normalize("NFC", letters).casefold())
    for phrase, meaning in _MISLEADING:
        words = re.sub(phrase, meaning, words)
    return words


@lru_cache(maxsize=4096)
def kind_of(name: str) -> Kind:
    """Classifies a material by its name.

    Concrete is `not_masonry` only if it is said to be cast, or if every other word of its name is a plain one.
    """
    words = _words(name)
    kind: Kind = next((kind for kind, pattern in _WORDS if re.search(pattern, words)), "unknown")
    if kind == "not_masonry" and re.search(_CONCRETE, words) and not re.search(_CAST, words):
        return kind if all(map(_PLAIN.fullmatch, words.split())) else "unknown"
    return kind


def suggests_masonry(text: str) -> bool:
    return kind_of(text) in MASONRY or bool(re.search(_SUGGESTIVE, _words(text)))


def is_concrete(name: str) -> bool:
    return kind_of(name) == "not_masonry" and bool(re.search(_CONCRETE, _words(name)))


def names_concrete_units(text: str) -> bool:
    """Tells whether a text says concrete masonry outright. `Thrust block` and `Brick ledge` do not."""
    return bool(re.search(r"\bcmus?\b|concrete (masonry|block)|blockwork|betonstein|parpaing", _words(text)))


def is_silicate_brick(name: str) -> bool:
    """Tells whether a material is calcium silicate, named with a word for brick that would otherwise mean clay."""
    return all(re.search(pattern, _words(name)) for pattern in (_SILICATE, dict(_WORDS)["brick"]))
