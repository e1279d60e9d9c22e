"""A customer's way through the questionnaire in a browser, for any test that needs its results."""

from playwright.sync_api import expect


def choose(page, question, answer):
    page.get_by_role("group", name=question, exact=True).get_by_label(answer, exact=True).check()


def field(page, name):
    return page.locator(f'[name="{name}"]')


def go_on(page, title):
    page.locator(".onward .primary").click()
    expect(page.get_by_role("heading", level=1)).to_have_text(title)


def go_to(page, title):
    page.get_by_role("navigation", name="Steps").get_by_role("button", name=title).click()
    expect(page.get_by_role("heading", level=1)).to_have_text(title)


def begin(page):
    page.goto("/questionnaire/")
    page.get_by_role("button", name="Start the questionnaire").click()
    expect(page.get_by_role("heading", level=1)).to_have_text("Application")


def answer_questionnaire(page):
    """A 4 kW clutch for Example Conveyors. Ends on the review, which has a button "Request a quotation"."""
    begin(page)
    choose(page, "Kind of unit", "Clutch")
    choose(page, "Kind of load", "Resisting")
    for title, answers in {
        "Speed": {"speed": "1450"},
        "Torque": {"power": "4"},
        "Shafts and space": {"bore": "28"},
        "Project": {"quantity": "2"},
        "Contact details": {"company": "Example Conveyors", "name": "A. Customer", "email": "buyer@example.com"},
    }.items():
        go_to(page, title)
        for name, text in answers.items():
            field(page, name).fill(text)
    go_on(page, "Review and results")
