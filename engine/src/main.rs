//! The `engine` command.

fn main() -> std::process::ExitCode {
    plcs_engine::command_line()
}
