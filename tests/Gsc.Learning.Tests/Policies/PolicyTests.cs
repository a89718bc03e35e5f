using Gsc.Learning.Networks;
using Gsc.Learning.Policies;
using Gsc.Learning.Training;
using Gsc.Search.Problems;

namespace Gsc.Learning.Tests.Policies;

public sealed class PolicyTests
{
    private static readonly Policy Small = Policy.Untrained(new NetworkShape(2, 1, 1, 2), new Rng(1));

    [Fact]
    public void A_policy_reads_back_as_it_was_written()
    {
        var read = Policy.FromBytes(Small.ToBytes());

        Assert.Equal(Small.Shape, read.Shape);
        Assert.Equal(Small.Weights, read.Weights);
    }

    [Fact]
    public void Any_changed_byte_and_any_cut_is_noticed()
    {
        var file = Small.ToBytes();
        for (var i = 0; i < file.Length; i++)
        {
            byte[] changed = [.. file];
            changed[i] ^= 1;
            Assert.Matches("damaged|not a policy", FaultOf(changed));
            Assert.Matches("cut short|not a policy", FaultOf(file[..i]));
        }
    }

    [Fact]
    public void Another_format_is_named() =>
        Assert.Contains("format 2, and this version of gsc reads 1", FaultOf(Envelope.OfPolicy.Seal(Small.Write, version: 2)));

    [Fact]
    public void A_checkpoint_is_told_from_a_policy() =>
        Assert.Equal("The file is a checkpoint, and not a policy.", FaultOf(new Trainer(new()).ToCheckpoint()));

    [Fact]
    public void Weights_must_suit_their_network()
    {
        Policy[] mismatched =
        [
            Small with { Weights = Small.Weights[1..] },
            Small with { Weights = [double.NaN, .. Small.Weights[1..]] },
            Small with { Shape = Small.Shape with { Heads = 0 } },
            Small with { Shape = Small.Shape with { Layers = int.MaxValue } },
        ];

        Assert.All(mismatched, policy => Assert.Contains("does not hold the weights", FaultOf(policy.ToBytes())));
    }

    [Fact]
    public void The_built_in_policy_is_small_and_has_the_default_shape()
    {
        Assert.Equal(new NetworkShape(), Policy.BuiltIn.Shape);
        Assert.InRange(Policy.BuiltIn.ToBytes().Length, 1, 2_000_000);
    }

    private static string FaultOf(byte[] file) => Assert.Throws<InvalidDataException>(() => Policy.FromBytes(file)).Message;
}
