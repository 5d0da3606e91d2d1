"""Controls and rules, from EPANET's words and back."""

from __future__ import annotations

from collections.abc import Iterable

from qanat.engine.spec.text import mark, tr
from qanat.engine.spec.units import DAY
from qanat.engine.systems.water.inp.lines import Line, as_number, clock, digits
from qanat.engine.systems.water.inp.names import Names
from qanat.engine.systems.water.inp.units import Units
from qanat.engine.systems.water.network import Action, Condition, Control, Junction, Link, Network, Pipe, Rule, Valve

NO_NODE = mark("No node has the id {id}.")
NO_LINK = mark("No link has the id {id}.")
_STATUSES = ("OPEN", "CLOSED", "ACTIVE")
_SUBJECTS = {"SYSTEM": "SYSTEM"} | dict.fromkeys(("NODE", "JUNC", "RESERV", "TANK"), "NODE")
_SUBJECTS |= dict.fromkeys(("LINK", "PIPE", "PUMP", "VALVE"), "LINK")
_ATTRIBUTES = {
    "NODE": ("DEMAND", "HEAD", "GRADE", "LEVEL", "PRESSURE", "FILLTIME", "DRAINTIME"),
    "LINK": ("FLOW", "STATUS", "SETTING"),
    "SYSTEM": ("DEMAND", "TIME", "CLOCKTIME"),
}
_RELATIONS = {sign: sign for sign in ("=", "<>", "<", "<=", ">", ">=")}
_RELATIONS |= {"IS": "=", "NOT": "<>", "BELOW": "<", "ABOVE": ">"}
# For each clause of a rule, the clauses that it may follow.
_FOLLOWS = {"IF": ("RULE",), "OR": ("IF",), "AND": ("IF", "THEN", "ELSE"), "THEN": ("IF",), "ELSE": ("THEN",)}
_FOLLOWS |= {"PRIORITY": ("THEN", "ELSE"), "DISABLED": ("THEN", "ELSE", "PRIORITY")}


class Operations:
    """Reads and writes the controls of one network, in one system of units."""

    def __init__(self, network: Network, units: Units) -> None:
        self._units = units
        self._nodes = {node.id: node for node in network.nodes}
        self._links = {link.id: link for link in network.links}

    def read_controls(self, lines: Iterable[Line]) -> list[Control]:
        controls = [self._control(line) for line in lines if line.words[-1].upper() != "DISABLED"]
        return [control for control in controls if control]

    def read_rules(self, lines: Iterable[Line]) -> list[Rule]:
        rules: list[tuple[Rule, Line]] = []
        disabled, part = set(), ""
        for line in lines:
            clause = line.keyword(0, ("RULE", *_FOLLOWS))
            if line.faulty:
                continue
            if clause == "RULE":
                rules.append((Rule(line.word(1)), line))
            elif part not in _FOLLOWS[clause]:
                problem = tr("{word} is out of place in this rule.", word=clause)
                line.fault(problem, tr("Keep the order RULE, IF, THEN, ELSE, PRIORITY."))
                continue
            elif clause == "DISABLED":
                disabled.add(len(rules) - 1)
            part = part if clause in ("AND", "OR") else clause
            self._extend(rules[-1][0], part, clause, line)
        for rule, line in rules:
            if not rule.then:
                line.fault(tr("The rule has no action."), tr("Add a THEN line."))
        return [rule for number, (rule, _) in enumerate(rules) if number not in disabled]

    def control_text(self, control: Control, names: Names) -> str:
        start = f"LINK {names.link[control.action.link]} {self._value_text(control.action)}"
        if control.node is None:
            return f"{start} AT {control.trigger} {clock(control.threshold)}"
        threshold = digits(control.threshold / self._threshold_unit(control.node))
        return f"{start} IF NODE {names.node[control.node]} {control.trigger} {threshold}"

    def rule_lines(self, rule: Rule, names: Names) -> list[str]:
        lines = [f"RULE {names.rule[rule.id]}", *(self._condition_text(item, names) for item in rule.conditions)]
        for first, actions in (("THEN", rule.then), ("ELSE", rule.otherwise)):
            for number, action in enumerate(actions):
                link = f"{type(self._links[action.link]).__name__.upper()} {names.link[action.link]}"
                what = "STATUS" if isinstance(action.value, str) else "SETTING"
                lines.append(f"{'AND' if number else first} {link} {what} IS {self._value_text(action)}")
        return [*lines, f"PRIORITY {digits(rule.priority)}"] if rule.priority else lines

    def action(self, line: Line, link_at: int, value_at: int) -> Action:
        link = line.find(link_at, self._links, NO_LINK)
        if link is None:
            return Action("", "OPEN")
        if isinstance(link, Pipe) and link.check_valve:
            line.fault(tr("A pipe with a check valve cannot be opened or closed."), tr("Delete this line."))
        takes_number = not (isinstance(link, Valve) and link.type == "GPV")
        if not (takes_number and abs(as_number(line.word(value_at))) >= 0):
            return Action(link.id, line.keyword(value_at, _STATUSES))
        value = line.number(value_at) if isinstance(link, Valve) else line.not_negative(value_at, tr("Setting"))
        if isinstance(link, Pipe):
            return Action(link.id, "OPEN" if value else "CLOSED")
        return Action(link.id, value * self._units.setting(link))

    def _control(self, line: Line) -> Control | None:
        action = self.action(line, 1, 2)
        if line.keyword(3, ("IF", "AT")) == "AT":
            trigger, time = line.keyword(4, ("TIME", "CLOCKTIME")), line.seconds(5)
            return Control(action, trigger, time % DAY if trigger == "CLOCKTIME" else time)
        node = line.find(5, self._nodes, NO_NODE)
        trigger, threshold = line.keyword(6, ("ABOVE", "BELOW")), line.number(7)
        return Control(action, trigger, threshold * self._threshold_unit(node.id), node.id) if node else None

    def _extend(self, rule: Rule, part: str, clause: str, line: Line) -> None:
        if part == "IF":
            rule.conditions.append(self._condition(clause, line))
        elif part in ("THEN", "ELSE"):
            (rule.then if part == "THEN" else rule.otherwise).append(self.action(line, 2, 5))
        elif part == "PRIORITY":
            rule.priority = line.number(1)

    def _condition(self, join: str, line: Line) -> Condition:
        subject = _SUBJECTS[line.keyword(1, _SUBJECTS)]
        at, item = (2, "") if subject == "SYSTEM" else (3, line.word(2))
        if subject == "NODE":
            line.find(2, self._nodes, NO_NODE)
        link = line.find(2, self._links, NO_LINK) if subject == "LINK" else None
        attribute = line.keyword(at, _ATTRIBUTES[subject]).replace("GRADE", "HEAD")
        relation = _RELATIONS[line.keyword(at + 1, _RELATIONS)]
        value: str | float
        if attribute == "STATUS":
            value = line.keyword(at + 2, _STATUSES)
        elif attribute in ("TIME", "CLOCKTIME"):
            value = line.seconds(at + 2)
        else:
            value = line.number(at + 2) * self._condition_unit(attribute, link)
        return Condition(join, subject, item, attribute, relation, value)

    def _condition_text(self, condition: Condition, names: Names) -> str:
        link = self._links[condition.id] if condition.subject == "LINK" else None
        subject = "SYSTEM"
        if condition.subject != "SYSTEM":
            name = (names.link if link else names.node)[condition.id]
            subject = f"{type(link or self._nodes[condition.id]).__name__.upper()} {name}"
        if isinstance(condition.value, str):
            test = f"{'IS' if condition.relation == '=' else 'NOT'} {condition.value}"
        elif condition.attribute in ("TIME", "CLOCKTIME"):
            test = f"{condition.relation} {clock(condition.value)}"
        else:
            test = f"{condition.relation} {digits(condition.value / self._condition_unit(condition.attribute, link))}"
        return f"{condition.join} {subject} {condition.attribute} {test}"

    def _value_text(self, action: Action) -> str:
        if isinstance(action.value, str):
            return action.value
        return digits(action.value / self._units.setting(self._links[action.link]))

    def _threshold_unit(self, node_id: str) -> float:
        return self._units.pressure if isinstance(self._nodes[node_id], Junction) else self._units.length

    def _condition_unit(self, attribute: str, link: Link | None) -> float:
        units = self._units
        if attribute == "SETTING":
            return units.setting(link) if link else 1.0
        by_attribute = {"DEMAND": units.flow, "FLOW": units.flow, "PRESSURE": units.pressure}
        return (by_attribute | {"FILLTIME": 3600.0, "DRAINTIME": 3600.0}).get(attribute, units.length)
