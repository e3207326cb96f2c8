from agent.cli.lazy import PackageGroup

command = PackageGroup(
    "solve",
    __name__,
    helpers=("files", "loading", "progress"),
    help="Solve planning problems given as files.",
)
