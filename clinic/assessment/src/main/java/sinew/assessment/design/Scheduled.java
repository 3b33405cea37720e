package sinew.assessment.design;

/**
 * A step in one participant's sequence.
 *
 * @param condition the one that it belongs to; outside the blocks, the nearest, whose pipeline a calibration uses
 * @param part the condition's place in the participant's order, from 1; 0 outside the blocks
 * @param block from 1 for each condition; 0 outside the blocks
 * @param round which of the block's rounds of this test or form it is, from 1
 */
public record Scheduled(ProtocolStep step, int line, Condition condition, int part, int block, int round) {
    public boolean inBlock() {
        return block > 0;
    }

    public String task() {
        return step.task()
                + (inBlock() ? " in block " + block : "")
                + (step.usesPipeline() ? " of " + condition.describe() : "");
    }
}
