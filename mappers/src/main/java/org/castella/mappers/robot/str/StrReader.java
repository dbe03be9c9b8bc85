package org.castella.mappers.robot.str;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.regex.Pattern;
import org.castella.engine.base.note.InputException;
import org.castella.engine.base.note.Problems;
import org.castella.engine.model.structure.Structure;
import org.castella.exchange.str.Command;
import org.castella.mappers.robot.common.RobotNote;
import org.castella.mappers.table.TableNote;

/** Follows the blocks of a .str file, and hands each command to the reader of its block. */
public final class StrReader {
    private static final int MOST_ERRORS = 20;
    private static final int LONGEST_QUOTE = 60;
    /** Blocks that are known to exist and are not read; any other word under PROperties is a material. */
    private static final Pattern UNREAD = Pattern.compile("RIG|OFF|COM|TEN|ELA|CAB|MAS|ANA|GRO|GEO|INA");

    private enum Block {
        HEAD,
        UNITS,
        NODES,
        ELEMENTS,
        PROPERTIES,
        SUPPORTS,
        RELEASES,
        BRACKETS,
        CASE,
        NODAL_LOADS,
        BAR_LOADS,
        SELF_WEIGHT,
        COMBINATION,
        UNREAD,
        UNREAD_LOADS,
        ENDED
    }

    private final StrFrame frame = new StrFrame();
    private final StrLoads loads = new StrLoads(frame);
    private final List<String> leftOut = new ArrayList<>();
    private Block block = Block.HEAD;
    private boolean inLoads;

    private StrReader() {}

    public static Structure read(List<Command> commands, String file, Problems problems) {
        StrReader reader = new StrReader();
        int errors = 0;
        for (Command command : commands) {
            String place = file + ", line " + command.line();
            try {
                reader.follow(command);
            } catch (Command.Malformed e) {
                String text = command.text().length() > LONGEST_QUOTE
                        ? command.text().substring(0, LONGEST_QUOTE) + "…"
                        : command.text();
                problems.add(RobotNote.BAD_STR_LINE
                        .note("\"" + text + "\" " + e.getMessage() + ".")
                        .at(place));
                if (++errors == MOST_ERRORS) {
                    return Structure.EMPTY;
                }
            } catch (InputException e) {
                e.problems().forEach(problem -> problems.add(problem.at(place)));
                return Structure.EMPTY;
            }
        }
        if (errors == 0 && reader.frame.isEmpty()) {
            problems.add(RobotNote.BAD_STR_LINE
                    .note("The file has no NODes and ELEments under those English keywords.")
                    .at(file));
        } else if (reader.block != Block.ENDED) {
            problems.add(TableNote.FILE_DAMAGED
                    .note("The file is cut short: it has no END.")
                    .at(file));
        }
        reader.leftOut.forEach(what -> problems.add(
                RobotNote.STR_NOT_READ.note("Not read: " + what + ".").at(file)));
        return reader.loads.structure(reader.leftOut, problems);
    }

    private void follow(Command command) {
        if (block == Block.ENDED || (opens(command) && command.isDone())) {
            return;
        }
        switch (block) {
            case UNITS -> frame.units(command);
            case NODES -> frame.node(command);
            case ELEMENTS -> frame.element(command);
            case PROPERTIES -> frame.property(command, leftOut::add);
            case BRACKETS -> frame.bracket(command);
            case SUPPORTS -> frame.support(command);
            case RELEASES -> frame.release(command);
            case NODAL_LOADS -> loads.nodal(command);
            case BAR_LOADS -> loads.onBars(command);
            case SELF_WEIGHT -> loads.selfWeight(command);
            case COMBINATION -> loads.factors(command);
            case CASE, UNREAD_LOADS -> loads.uncarried(command);
            case HEAD -> throw new Command.Malformed("stands outside any block");
            case UNREAD, ENDED -> {}
        }
    }

    /** Whether the command starts a block; what is left of it is then that block's first line. */
    private boolean opens(Command command) {
        String keyword = command.peek();
        if (keyword.isEmpty()
                || keyword.equals("ALL")
                || ((block == Block.RELEASES || block == Block.BRACKETS) && keyword.equals("ELE"))
                || (block == Block.UNITS && keyword.matches("LEN|FOR?|F"))
                || (block == Block.SELF_WEIGHT && keyword.matches("P[XYZ]"))) {
            return false;
        }
        boolean counts = !inLoads && command.text().matches("(?i)NOD\\p{L}*[ =]*\\d+ +ELE.*");
        Block next = counts ? Block.HEAD : blockOf(command);
        if (next == Block.UNREAD
                && block == Block.PROPERTIES
                && !UNREAD.matcher(keyword).matches()) {
            return false;
        }
        loads.endBlock();
        block = next;
        command.keyword();
        switch (next) {
            case HEAD -> {
                if (keyword.matches("FRA|TRU")) {
                    frame.kind(keyword.equals("TRU"), command.takes("PLA"));
                }
            }
            case CASE -> {
                inLoads = true;
                if (keyword.equals("CAS")) {
                    loads.startCase(command);
                }
            }
            case COMBINATION -> loads.startCombination(command);
            case SELF_WEIGHT -> loads.startSelfWeight();
            case UNREAD, BRACKETS -> leftOut.add("the block " + keyword + " on line " + command.line());
            case UNREAD_LOADS -> loads.uncarried(command);
            default -> {}
        }
        if (EnumSet.of(Block.HEAD, Block.CASE, Block.COMBINATION, Block.UNREAD_LOADS)
                .contains(next)) {
            command.skipRest();
        }
        return true;
    }

    private Block blockOf(Command command) {
        return switch (command.peek()) {
            case "ROB", "FRA", "TRU", "NUM" -> Block.HEAD;
            case "UNI" -> Block.UNITS;
            case "NOD" -> inLoads ? Block.NODAL_LOADS : Block.NODES;
            case "ELE" -> inLoads ? Block.BAR_LOADS : Block.ELEMENTS;
            case "PRO" -> Block.PROPERTIES;
            case "SUP" -> Block.SUPPORTS;
            case "REL" -> Block.RELEASES;
            case "BRA" -> command.word().matches("BRA|BRACKETS?") ? Block.BRACKETS : Block.UNREAD;
            case "LOA", "CAS" -> Block.CASE;
            case "SEL" -> Block.SELF_WEIGHT;
            case "COM" -> command.word().startsWith("COMP") ? Block.UNREAD : Block.COMBINATION;
            case "END" -> Block.ENDED;
            default ->
                inLoads
                                && block != Block.COMBINATION
                                && !UNREAD.matcher(command.peek()).matches()
                        ? Block.UNREAD_LOADS
                        : Block.UNREAD;
        };
    }
}
