"""Days as solvers make them: caveats, several days, loads, breaks and shipments."""

from tests.screen.user import QUESTION, chatting, example, session_on


async def test_a_caveat_stays_on_the_screen():
    day, plan = example()
    async with chatting(session_on(day.replace(caveats=("Rides are not limited.",)), plan)) as user:
        await user.ask(QUESTION)
        assert "No answer is proven: Rides are not limited." in user.lines()[1]
