"""The loading sheet as a page to print: each vehicle starts a new sheet of paper."""

from agent.loadplan.model import Choices, Language, LoadPlan
from agent.loadplan.page import checklist, form, page, paragraphs, summary_of, text
from agent.loadplan.sheet import sheets
from agent.loadplan.words import Speech


def sheet_page(subject: LoadPlan | Choices, name: str, language: Language) -> str:
    say = Speech(language)

    def body(plan: LoadPlan, prefix: str) -> str:
        return summary_of(plan, say) + "".join(
            f'<section class="sheet"><h2>{text(prefix + sheet.title)}</h2>'
            + form(sheet.opening, "form")
            + form(sheet.figures, "figures")
            + paragraphs(sheet.notes)
            + "".join(map(checklist, sheet.tables))
            + f"<footer>{form(sheet.closing, 'form')}<h3>{say('signatures')}</h3>"
            + form([(who, "") for who in sheet.signatures], "form signatures")
            + "</footer></section>"
            for sheet in sheets(plan, say)
        )

    return page(say("sheet"), name, subject, body, ("sheet.css",), say)
